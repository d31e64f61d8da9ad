package io.yeshql.internal.definition;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Puts components into open rows, wherever in a type they stand. */
final class RowFilling {

    private final Function<Type.Row, List<Type.Component>> components;

    /** Rows can share rows, so that there may be very many paths to one. */
    private final IdentityHashMap<Type.Row, Type.Row> filled = new IdentityHashMap<>();

    RowFilling(Function<Type.Row, List<Type.Component>> components) {
        this.components = components;
    }

    List<Type.Declared> in(List<Type.Declared> types) {
        return types.stream().map(type -> (Type.Declared) in(type)).toList();
    }

    Query in(Query query) {
        return query.withTypes(
                query.parameters().stream()
                        .map(each -> new Parameter(each.name(), in(each.headerType()), each.declared(), each.at()))
                        .toList(),
                query.result() instanceof Result.Rows rows ? rows.withRow(in(rows.row())) : query.result());
    }

    private Type in(Type type) {
        if (type instanceof Type.Maybe maybe) {
            return new Type.Maybe(in(maybe.type()));
        }
        if (type instanceof Type.ListOf list) {
            return new Type.ListOf(in(list.element()));
        }
        if (type instanceof Type.Json json) {
            return new Type.Json(in(json.content()));
        }
        if (type instanceof Type.Tuple tuple) {
            return new Type.Tuple(inEach(tuple.components()));
        }
        if (!(type instanceof Type.Row row)) {
            return type;
        }
        Type.Row done = filled.get(row);
        if (done == null) {
            done = row.with(row.isOpen() ? components.apply(row) : inEach(row.components()));
            filled.put(row, done);
        }
        return done;
    }

    private List<Type.Component> inEach(List<Type.Component> all) {
        return all.stream()
                .map(each -> new Type.Component(each.name(), in(each.type()), each.namedInHeader()))
                .toList();
    }
}
