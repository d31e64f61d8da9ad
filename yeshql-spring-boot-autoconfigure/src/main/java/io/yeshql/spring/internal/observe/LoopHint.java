package io.yeshql.spring.internal.observe;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Slot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says how one call could do the work of a loop over a query. It offers no directive that the query would be refused. */
final class LoopHint {
    private final Query query;
    private final Body.Statement statement;
    private final RenderedSql rendered;
    private final Outline outline;

    private LoopHint(Query query, Body.Statement statement) {
        this.query = query;
        this.statement = statement;
        this.rendered = RenderedSql.of(query, query.lexedAs(), Selection.everything(query));
        this.outline = Outline.of(rendered.sql(), query.lexedAs().syntax());
    }

    /** A sentence, without its full stop. */
    static String of(Query query) {
        if (query.options().bulk() || query.options().batch()) {
            return query.options().bulk()
                    ? "It has @bulk: call " + method(query, "Bulk")
                    : "It has @batch: call " + method(query, "Batch");
        }
        if (query.result().isPaged()) {
            return "Ask for larger pages, or read the rows as a Stream";
        }
        return query.body() instanceof Body.Statement statement
                        && !query.parameters().isEmpty()
                ? new LoopHint(query, statement).sentence()
                : "It has no parameters: if once is enough, call it before the loop";
    }

    private static String method(Query query, String kind) {
        return Names.camelCase(query.name()) + kind + " once, with all the rows";
    }

    private String sentence() {
        Map<String, String> keys = keys();
        String takesAList = "It takes a list: call it once, with all the values";
        if (outline.onlyReads() || (statement.verb() == Clause.Type.OTHER && query.result() instanceof Result.Rows)) {
            return (keys.isEmpty() && comparesWithAList()
                            ? takesAList
                            : "Fetch all the rows in one call with " + inList(keys))
                    + ", or fold its rows into the outer query with a join";
        }
        if (comparesWithAList()) {
            return takesAList;
        }
        boolean onlyKeys = !keys.isEmpty() && keys.size() == rendered.uses().size();
        if (onlyKeys && (outline.verb() == Clause.Type.UPDATE || outline.verb() == Clause.Type.DELETE)) {
            return "Change all the rows in one call with " + inList(keys)
                    + (isFixed() ? ", or add @batch to its header" : "");
        }
        if (!isFixed()) {
            return "Write it without optional parts and choices, so that it can have @batch";
        }
        boolean inserts = outline.verb().writes()
                && outline.main().clause(Clause.Type.VALUES).isPresent();
        return inserts
                ? "Add @bulk to its header, and call " + method(query, "Bulk")
                : "Add @batch to its header, and call " + method(query, "Batch");
    }

    /** As in {@code IN (:ids)} and {@code = ANY (:ids)}. */
    private boolean comparesWithAList() {
        return hasParameter(Type.ListOf.class)
                && outline.slots().stream()
                        .map(Slot::last)
                        .anyMatch(met -> met instanceof Meeting.Elements
                                || (met instanceof Meeting.Compared compared
                                        && compared.operator().endsWith("IN")));
    }

    /** Whether every call sends the same SQL. */
    private boolean isFixed() {
        return !hasParameter(Type.Choice.class)
                && statement.parts().stream().noneMatch(SqlPart.Conditional.class::isInstance);
    }

    private boolean hasParameter(Class<? extends Type> kind) {
        return query.parameters().stream()
                .anyMatch(each -> kind.isInstance(each.headerType().nonNull()));
    }

    /** The columns that have to equal a parameter, each with that parameter's name. */
    private Map<String, String> keys() {
        Map<String, String> keys = new LinkedHashMap<>();
        List<Slot> slots = outline.slots();
        for (int i = 0; slots.size() == rendered.uses().size() && i < slots.size(); i++) {
            SqlPart.Placeholder placeholder = rendered.uses().get(i).placeholder();
            List<String> path = placeholder.properties();
            columnEqualTo(slots.get(i))
                    .ifPresent(column ->
                            keys.put(column, path.isEmpty() ? placeholder.parameter() : path.get(path.size() - 1)));
        }
        return keys;
    }

    private static Optional<String> columnEqualTo(Slot slot) {
        return slot.comparison()
                .filter(compared ->
                        compared.operator().equals("=") && compared.other().is(Expression.Form.COLUMN))
                .map(compared -> compared.other().toString());
    }

    /** With several keys, it is not known which the loop varies. */
    private static String inList(Map<String, String> keys) {
        if (keys.size() != 1) {
            return "IN (:ids)";
        }
        Map.Entry<String, String> key = keys.entrySet().iterator().next();
        return key.getKey() + " IN (:" + key.getValue() + (key.getValue().endsWith("s") ? "es" : "s") + ")";
    }
}
