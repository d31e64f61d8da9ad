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
import java.util.ArrayList;
import java.util.List;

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
        List<Placeholder> paths = new ArrayList<>();
        if (query.body() instanceof Body.Statement statement) {
            collect(statement.parts(), parameter, paths);
            if (statement.returning() != null) {
                collect(statement.returning().parts(), parameter, paths);
            }
        }
        return paths;
    }

    private static void collect(List<SqlPart> parts, Parameter parameter, List<Placeholder> paths) {
        for (SqlPart part : parts) {
            if (part instanceof SqlPart.In in) {
                in.items().forEach(item -> collect(item.parts(), parameter, paths));
            } else if (part instanceof SqlPart.Conditional conditional) {
                collect(List.of(conditional.test()), parameter, paths);
                collect(conditional.parts(), parameter, paths);
            } else if (part instanceof Placeholder path
                    && !path.properties().isEmpty()
                    && path.parameter().equals(parameter.name())) {
                paths.add(path);
            }
        }
    }
}
