package io.yeshql.build.internal.infer;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.RowSource;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the components of each {@code @row} that leaves them to a table, or to the queries that return it. */
final class OpenRows {

    private final Judge judge;
    private final List<FileDefinition> files;
    private final Function<FileDefinition, TypeMapping> mappings;
    private final Diagnostics diagnostics;

    /** The function gives a new mapping for a file, whose enums are not kept. */
    OpenRows(
            Judge judge,
            List<FileDefinition> files,
            Function<FileDefinition, TypeMapping> mappings,
            Diagnostics diagnostics) {
        this.judge = judge;
        this.files = files;
        this.mappings = mappings;
        this.diagnostics = diagnostics;
    }

    /** Whether a type is or holds a row that is still open. */
    static boolean isOpen(Type type) {
        return isOpen(type, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private static boolean isOpen(Type type, Set<Type> seen) {
        Type value = type.nonNull() instanceof Type.ListOf list ? list.element().nonNull() : type.nonNull();
        if (value instanceof Type.Row row) {
            return row.isOpen()
                    || (seen.add(row) && row.components().stream().anyMatch(each -> isOpen(each.type(), seen)));
        }
        return value instanceof Type.Tuple tuple
                && tuple.components().stream().anyMatch(each -> isOpen(each.type(), seen));
    }

    /** None when they cannot be found, which is reported. */
    List<Type.Component> componentsOf(Type.Row row, FileDefinition owner, TypeMapping mapping) throws SQLException {
        if (owner.template() != null) {
            return refuse(row, row.at(), "its file has a @template, so the database is not asked");
        }
        return row.source() instanceof RowSource.Table table ? ofTable(row, table, mapping) : ofQueries(row, mapping);
    }

    private List<Type.Component> ofTable(Type.Row row, RowSource.Table table, TypeMapping mapping) throws SQLException {
        Diagnostics own = new Diagnostics();
        Source select = new Source("", "-- name:all :: [_]\nSELECT * FROM " + table.name());
        for (Query query :
                FileParser.parse("table", select, judge.dialect(), own).queries()) {
            Forms forms = new Forms(query, judge);
            if (forms.trials().get(0).description() instanceof Description.Rejected rejected) {
                return refuse(row, table.at(), rejected.message());
            }
            List<Type.Component> components =
                    new RowInference(query, Result.Shape.LIST, mapping, judge, own).components(forms, true);
            if (!components.isEmpty()) {
                return components;
            }
        }
        String reason = own.errors().get(0).message().lines().findFirst().orElse("");
        return refuse(row, table.at(), reason.substring(reason.indexOf(':') + 1).strip() + "\nList its components.");
    }

    /** A component is nullable where any of the queries can give NULL. */
    private List<Type.Component> ofQueries(Type.Row row, TypeMapping mapping) throws SQLException {
        Map<String, Type.Component> agreed = new LinkedHashMap<>();
        Query first = null;
        boolean returned = false;
        for (FileDefinition file : files) {
            for (Query query : file.queriesFor(judge.dialect(), new Diagnostics())) {
                if (!(query.result() instanceof Result.Rows rows)
                        || !rows.row().nonNull().equals(row)
                        || query.options().unchecked()
                        || file.template() != null) {
                    continue;
                }
                returned = true;
                List<Type.Component> components = ofQuery(query, rows.shape(), file, mapping);
                if (first != null && !components.isEmpty() && !types(components).equals(types(agreed.values()))) {
                    diagnostics.error(
                            query.at(),
                            "the queries that return " + row.name() + " do not agree\nQuery '" + query.name()
                                    + "' gives "
                                    + new Type.Tuple(components).spelling() + "\nQuery '" + first.name() + "' ("
                                    + first.at().fileAndLine() + ") gives "
                                    + new Type.Tuple(List.copyOf(agreed.values())).spelling());
                } else if (!components.isEmpty()) {
                    first = first == null ? query : first;
                    components.forEach(each -> agreed.merge(
                            Names.key(each.name()),
                            each,
                            (known, other) -> other.type().nullable() ? other : known));
                }
            }
        }
        return returned
                ? List.copyOf(agreed.values())
                : refuse(
                        row,
                        row.at(),
                        "no query that the database is asked about returns it\nReturn it from one, or list its components.");
    }

    /** What else is wrong with the query is reported when it is examined. */
    private List<Type.Component> ofQuery(Query query, Result.Shape shape, FileDefinition file, TypeMapping mapping)
            throws SQLException {
        Forms forms = new Forms(query, judge);
        if (forms.trials().stream().anyMatch(form -> form.description() instanceof Description.Rejected)) {
            return List.of();
        }
        List<Parameter> parameters =
                new ParameterInference(query, forms, mappings.apply(file), judge, new Diagnostics()).parameters();
        return new RowInference(query.withTypes(parameters, query.result()), shape, mapping, judge, diagnostics)
                .components(forms, true);
    }

    private static Map<String, String> types(Collection<Type.Component> components) {
        return components.stream()
                .collect(Collectors.toMap(
                        each -> Names.key(each.name()),
                        each -> each.type().nonNull().spelling()));
    }

    private List<Type.Component> refuse(Type.Row row, Location at, String reason) {
        diagnostics.error(at, "cannot infer the components of @row " + row.name() + ": " + reason);
        return List.of();
    }
}
