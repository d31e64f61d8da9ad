package io.yeshql.spring.internal.endpoint;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.describe.Trials;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.TouchedTables;
import java.util.List;

/**
 * The tables that a query names, with any of its optional parts and choices.
 *
 * @param doubt what its SQL leaves open, such as the tables of a procedure; else empty
 */
public record TablesDescriptor(List<String> reads, List<String> writes, String doubt) {
    /** With more combinations than this, each part and each constant is still seen in one. */
    private static final int MOST_FORMS = 16;

    static TablesDescriptor of(Query query) {
        Syntax syntax = query.lexedAs().syntax();
        TouchedTables tables = new TouchedTables(syntax);
        statementsOf(query).forEach(sql -> tables.add(Outline.of(sql, syntax)));
        return new TablesDescriptor(tables.reads(), tables.writes(), String.join("; ", tables.doubts()));
    }

    private static List<String> statementsOf(Query query) {
        if (query.body() instanceof Body.Script script) {
            return script.statements();
        }
        Selection base = Selection.everything(query);
        return Trials.every(query, base, MOST_FORMS).orElseGet(() -> Trials.of(query, base)).stream()
                .map(form -> RenderedSql.of(query, query.lexedAs(), form).sql())
                .toList();
    }
}
