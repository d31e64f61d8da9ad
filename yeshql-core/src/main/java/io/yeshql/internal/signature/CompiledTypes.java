package io.yeshql.internal.signature;

import io.yeshql.internal.definition.ColumnType;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaClass.Property;
import io.yeshql.internal.text.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Completes a header with what only the compiled Java knows, since a build inferred it: the components of an open row,
 * and which values are JSON. A type that needs neither is given back as it is.
 */
final class CompiledTypes {

    private static final Type OPEN = new Type.Inferred();

    private final JavaClasses classes;

    /** What each record adds to a header that is silent; a record that holds itself adds nothing there. */
    private final Map<JavaType, Optional<List<Type.Component>>> records = new HashMap<>();

    /** Rows can share rows, so that there may be very many paths to one. */
    private final IdentityHashMap<Type.Row, Map<JavaType, Type>> rows = new IdentityHashMap<>();

    CompiledTypes(JavaClasses classes) {
        this.classes = classes;
    }

    Parameter complete(Parameter parameter, JavaType java) {
        Type type = complete(parameter.declared() ? parameter.headerType() : OPEN, java, parameter.at());
        return type instanceof Type.Inferred ? parameter : new Parameter(parameter.name(), type, true, parameter.at());
    }

    /** The row of a query, with the {@code @column}s of its header, which have to fit the record's components. */
    Type completeRow(Query query, Type row, JavaType java, TypeFit fit) throws Misfit {
        Type type = complete(row, java, query.at());
        List<Property> properties = query.columns().isEmpty() ? List.of() : componentsOf(java);
        if (properties.stream()
                .noneMatch(each -> query.columns().stream().anyMatch(column -> column.isFor(each.name())))) {
            return type;
        }
        List<Type.Component> components = new ArrayList<>(fromJava(properties, query.at()));
        for (ColumnType column : query.columns()) {
            for (int i = 0; i < properties.size(); i++) {
                Property property = properties.get(i);
                if (column.isFor(property.name())) {
                    fit.check(column.type(), property.type(), "the column '" + column.column() + "'");
                    components.set(
                            i,
                            new Type.Component(
                                    property.name(), complete(column.type(), property.type(), query.at()), true));
                }
            }
        }
        return like(row, java, new Type.Row(java.simpleName(), List.copyOf(components), query.at()));
    }

    private Type complete(Type header, JavaType java, Location at) {
        Type stated = header.nonNull();
        Type completed = stated;
        if (stated instanceof Type.ListOf list) {
            completed = new Type.ListOf(complete(list.element(), java.element(), at));
        } else if (stated instanceof Type.Tuple tuple) {
            completed = new Type.Tuple(complete(tuple.components(), componentsOf(java), true, at));
        } else if (stated instanceof Type.Row row) {
            completed = complete(row, java);
        } else if (stated instanceof Type.Inferred || stated instanceof Type.Imported) {
            completed = marked(java, at).orElse(null);
        }
        return completed == null ? header : like(header, java, completed);
    }

    /** Null is as the header says, or else as Java does. */
    private static Type like(Type header, JavaType java, Type type) {
        return (header instanceof Type.Inferred ? java.mayBeNull() : header.nullable()) ? new Type.Maybe(type) : type;
    }

    private Type complete(Type.Row row, JavaType java) {
        Map<JavaType, Type> known = rows.computeIfAbsent(row, first -> new HashMap<>());
        Type done = known.get(java);
        if (done == null) {
            List<Property> properties = componentsOf(java);
            done = row.with(
                    row.isOpen()
                            ? fromJava(properties, row.at())
                            : complete(row.components(), properties, false, row.at()));
            known.put(java, done);
        }
        return done;
    }

    private List<Type.Component> complete(
            List<Type.Component> stated, List<Property> properties, boolean byPosition, Location at) {
        Map<String, Property> byKey = new HashMap<>();
        properties.forEach(each -> byKey.put(Names.key(each.name()), each));
        List<Type.Component> completed = new ArrayList<>();
        for (Type.Component each : stated) {
            Property property = byPosition && completed.size() < properties.size()
                    ? properties.get(completed.size())
                    : byKey.get(Names.key(each.name()));
            completed.add(
                    property == null
                            ? each
                            : new Type.Component(
                                    each.name(), complete(each.type(), property.type(), at), each.namedInHeader()));
        }
        return List.copyOf(completed);
    }

    private List<Type.Component> fromJava(List<Property> properties, Location at) {
        return properties.stream()
                .map(each -> new Type.Component(each.name(), complete(OPEN, each.type(), at), true))
                .toList();
    }

    /** Empty unless it is marked as JSON, or holds something that is. */
    private Optional<Type> marked(JavaType java, Location at) {
        if (java.json()) {
            return Optional.of(new Type.Json(new Type.Imported(java.name(), at)));
        }
        if (java.takesList()) {
            Type element = complete(OPEN, java.element(), at);
            return element instanceof Type.Inferred ? Optional.empty() : Optional.of(new Type.ListOf(element));
        }
        if (records.putIfAbsent(java, Optional.empty()) == null) {
            records.put(
                    java,
                    Optional.of(fromJava(componentsOf(java), at))
                            .filter(all -> all.stream().anyMatch(each -> !(each.type() instanceof Type.Inferred))));
        }
        return Objects.requireNonNull(records.get(java)).map(all -> new Type.Row(java.simpleName(), all, at));
    }

    /** A generic record could hold ever longer types of itself, and is never generated. */
    private List<Property> componentsOf(JavaType java) {
        return java.name().startsWith("java.") || !java.arguments().isEmpty()
                ? List.of()
                : classes.find(java).map(JavaClass::components).orElse(List.of());
    }
}
