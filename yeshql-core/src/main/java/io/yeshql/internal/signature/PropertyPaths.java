package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.SqlPart.Placeholder;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaClass.Property;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Suggestions;
import java.util.List;
import java.util.stream.Stream;

/**
 * Checks that {@code :user.address.city} can be read. It follows records and stops at any other class of the
 * application, whose getters another annotation processor may still add; start-up checks those.
 */
final class PropertyPaths {

    private final JavaClasses classes;
    private final Diagnostics diagnostics;

    PropertyPaths(JavaClasses classes, Diagnostics diagnostics) {
        this.classes = classes;
        this.diagnostics = diagnostics;
    }

    /** By the type in the header. */
    void check(Query query, Parameter parameter) {
        for (Placeholder path : pathsFrom(query, parameter)) {
            if (parameter.headerType().nonNull() instanceof Type.Imported imported) {
                follow(path, HeaderCheck.javaType(imported));
            } else if (!parameter.declared() && parameter.headerType().nonNull() instanceof Type.Builtin) {
                diagnostics.error(
                        path.at(),
                        "'" + path.spelling() + "' reads a property, but ':" + parameter.name()
                                + "' has no type; declare one with '-- :" + parameter.name() + " :: <type>'");
            }
        }
    }

    /** By the type of a method's argument. */
    void check(Query query, MethodFit.Argument argument) {
        pathsFrom(query, argument.parameter()).forEach(path -> follow(path, argument.type()));
    }

    private void follow(Placeholder path, JavaType start) {
        JavaType type = start;
        for (String name : path.properties()) {
            JavaClass owner = classes.find(type).orElse(null);
            if (owner == null || owner.kind() != JavaClass.Kind.RECORD) {
                return;
            }
            Property property = owner.property(name).orElse(null);
            if (property == null) {
                diagnostics.error(
                        path.at(),
                        type.simpleName() + " has no component or getter '" + name + "'"
                                + Suggestions.didYouMean(name, owner.componentNames()));
                return;
            }
            type = property.type();
        }
    }

    private static List<Placeholder> pathsFrom(Query query, Parameter parameter) {
        if (!(query.body() instanceof Body.Statement statement)) {
            return List.of();
        }
        Body.Returning returning = statement.returning();
        return Stream.concat(
                        statement.parts().stream(), returning == null ? Stream.empty() : returning.parts().stream())
                .flatMap(PropertyPaths::placeholders)
                .filter(each -> each.parameter().equals(parameter.name())
                        && !each.properties().isEmpty())
                .toList();
    }

    private static Stream<Placeholder> placeholders(SqlPart part) {
        if (part instanceof SqlPart.In in) {
            return in.items().stream().flatMap(item -> item.parts().stream()).flatMap(PropertyPaths::placeholders);
        }
        if (part instanceof SqlPart.Conditional conditional) {
            return Stream.concat(
                    Stream.of(conditional.test()), conditional.parts().stream().flatMap(PropertyPaths::placeholders));
        }
        return part instanceof Placeholder placeholder ? Stream.of(placeholder) : Stream.empty();
    }
}
