package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.PropertyType;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.SqlPart.Placeholder;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaClass.Property;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Checks that {@code :user.address.city} can be read, and has the type that the header declares for it. Only a record
 * can be said to lack a property, since another annotation processor may still add getters; start-up checks those.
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
                follow(query, path, 0, HeaderCheck.javaType(imported));
            } else if (parameter.headerType().nonNull() instanceof Type.Row row) {
                declaration(query, path).ifPresent(declared -> followRows(query, declared, row));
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
        pathsFrom(query, argument.parameter()).forEach(path -> follow(query, path, 0, argument.type()));
    }

    private static Optional<PropertyType> declaration(Query query, Placeholder path) {
        return query.properties().stream().filter(each -> each.isFor(path)).findFirst();
    }

    /** A row has the type of its components already, to which a declaration can only add {@code Json} or null. */
    private void followRows(Query query, PropertyType declared, Type.Row start) {
        Type type = start;
        List<String> names = declared.path().properties();
        for (int i = 0; i < names.size(); i++) {
            if (type.nonNull() instanceof Type.Imported imported) {
                follow(query, declared.path(), i, HeaderCheck.javaType(imported));
                return;
            }
            String key = Names.key(names.get(i));
            List<Type.Component> components = type.nonNull() instanceof Type.Row row ? row.components() : List.of();
            Optional<Type.Component> found = components.stream()
                    .filter(each -> Names.key(each.name()).equals(key))
                    .findFirst();
            if (found.isEmpty()) {
                return;
            }
            type = found.get().type();
        }
        Signatures java = new Signatures(new TypeNames());
        if (!java.typeOf(new Type.Maybe(type)).equals(java.typeOf(new Type.Maybe(declared.type())))
                || (type.nullable() && !declared.type().nullable())) {
            diagnostics.error(
                    declared.path().at(),
                    "property '" + declared.path().spelling() + "' is "
                            + declared.type().spelling() + " here but " + type.spelling() + " in its @row");
        }
    }

    private void follow(Query query, Placeholder path, int from, JavaType start) {
        PropertyType declared = declaration(query, path).orElse(null);
        JavaType type = start;
        for (String name : path.properties().subList(from, path.properties().size())) {
            type = type.is(Optional.class) ? type.element() : type;
            JavaClass owner = classes.find(type).orElse(null);
            if (owner == null || (owner.kind() != JavaClass.Kind.RECORD && declared == null)) {
                return;
            }
            Property property = owner.property(name).orElse(null);
            if (property == null && owner.kind() != JavaClass.Kind.RECORD) {
                return;
            }
            if (property == null) {
                diagnostics.error(
                        path.at(),
                        type.simpleName() + " has no component or getter '" + name + "'"
                                + Suggestions.didYouMean(name, owner.componentNames()));
                return;
            }
            type = property.type();
        }
        try {
            if (declared != null) {
                new TypeFit(classes, false, TypeFit.Flow.TO_DATABASE)
                        .check(
                                declared.type(),
                                type,
                                "property '" + declared.path().spelling() + "'");
            }
        } catch (Misfit misfit) {
            diagnostics.error(Objects.requireNonNull(declared).path().at(), String.valueOf(misfit.getMessage()));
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
