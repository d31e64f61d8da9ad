package io.yeshql.internal.parse;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Collects a file's queries. Those that give one method must be variants of each other. */
final class DialectVariants {

    private final Report report;
    private final Map<String, List<Query>> byMethod = new HashMap<>();
    private final Set<String> failed = new HashSet<>();
    private final List<Query> inOrder = new ArrayList<>();

    DialectVariants(Report report) {
        this.report = report;
    }

    /** Its other variants go with it, lest one of them be run on the wrong database. */
    void leaveOut(String name) {
        failed.add(name);
    }

    void add(Query query) {
        String method = Names.camelCase(query.name());
        List<Query> variants = byMethod.get(method);
        if (variants == null) {
            variants = new ArrayList<>();
            byMethod.put(method, variants);
        }
        String conflict = variants.isEmpty() ? null : conflict(query, variants);
        if (conflict != null) {
            report.error(query.at().offset(), conflict);
            leaveOut(query.name());
            return;
        }
        // Names taken from a select list may differ; the first variant's hold for all.
        inOrder.add(
                variants.isEmpty()
                        ? query
                        : query.withTypes(query.parameters(), variants.get(0).result()));
        variants.add(query);
    }

    List<Query> queries() {
        List<Query> queries = new ArrayList<>();
        for (Query query : inOrder) {
            if (!failed.contains(query.name())) {
                queries.add(query);
            }
        }
        return List.copyOf(queries);
    }

    private @Nullable String conflict(Query query, List<Query> variants) {
        Query first = variants.get(0);
        if (!first.name().equals(query.name())) {
            return "'" + query.name() + "' and '" + first.name() + "' on line "
                    + first.at().line() + " would both be the method '" + Names.camelCase(query.name()) + "'";
        }
        for (Query other : variants) {
            if (dialectOf(other).equals(dialectOf(query))) {
                return "there is already a query '" + query.name() + "' on line "
                        + other.at().line() + "; rename one, or give each its own '-- @dialect'";
            }
        }
        if (!failed.contains(query.name()) && !signature(first).equals(signature(query))) {
            return "the variants of '" + query.name() + "' must have one signature\nline "
                    + first.at().line() + ": " + signature(first) + "\nline "
                    + query.at().line() + ": " + signature(query);
        }
        return failed.contains(query.name()) ? null : movedColumn(first, query);
    }

    private static String dialectOf(Query query) {
        Dialect variant = query.options().variant();
        return variant == null ? "" : variant.id();
    }

    /** A tuple is filled by position, so columns in another order would swap their values on one database. */
    private static @Nullable String movedColumn(Query first, Query query) {
        Map<String, Integer> expected = positions(first);
        for (Map.Entry<String, Integer> column : positions(query).entrySet()) {
            Integer there = expected.get(column.getKey());
            if (there != null && !there.equals(column.getValue())) {
                return "'" + column.getKey() + "' is column " + column.getValue() + " here, but column " + there
                        + " in the variant on line " + first.at().line() + "; list the columns in one order";
            }
        }
        return null;
    }

    private static Map<String, Integer> positions(Query query) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        if (query.result() instanceof Result.Rows rows && rows.row() instanceof Type.Tuple tuple) {
            for (Type.Component component : tuple.components()) {
                positions.put(component.name(), positions.size() + 1);
            }
        }
        return positions;
    }

    private static String signature(Query query) {
        StringJoiner parameters = new StringJoiner(", ", "(", ")");
        for (Parameter parameter : query.parameters()) {
            parameters.add(parameter.name() + " :: "
                    + qualified(parameter.headerType()).spelling());
        }
        Result result =
                query.result() instanceof Result.Rows rows ? rows.withRow(qualified(rows.row())) : query.result();
        return parameters + " :: " + result.spelling() + (query.options().batch() ? " @batch" : "")
                + (query.options().bulk() ? " @bulk" + (query.returnsRows() ? " with RETURNING" : "") : "");
    }

    /** A type that spells its classes in full, since two packages may have a class of one name. */
    private static Type qualified(Type type) {
        if (type instanceof Type.Imported imported) {
            return new Type.Row(imported.className(), List.of(), imported.at());
        }
        if (type instanceof Type.Tuple tuple) {
            return new Type.Tuple(tuple.components().stream()
                    .map(each -> new Type.Component(each.name(), qualified(each.type()), each.namedInHeader()))
                    .toList());
        }
        if (type instanceof Type.ListOf list) {
            return new Type.ListOf(qualified(list.element()));
        }
        if (type instanceof Type.Json json) {
            return new Type.Json(qualified(json.content()));
        }
        return type.nullable() ? new Type.Maybe(qualified(type.nonNull())) : type;
    }
}
