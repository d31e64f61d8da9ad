package io.yeshql.spring.internal.plan;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.spring.internal.row.RowType;

/** A limit counts rows, and a folded join has several for each parent. */
public final class Folds {
    private static final String RECIPE =
            "limit the parents in a sub-query, and join their children to that (see \"A page of parents\" in the recipes)";

    public static final String NO_PAGES =
            "a page of a folded join would count children and cut them short; page a query of the parents alone and fetch the children with IN (...), or "
                    + RECIPE;

    private Folds() {}

    /** Whether its rows are folded whatever the columns are. */
    static boolean surely(RowType member) {
        RowType type = RowType.bare(member);
        return type instanceof RowType.Children
                || (type instanceof RowType.Keyed keyed && surely(keyed.value()))
                || (type instanceof RowType.Members row
                        && row.members().stream().anyMatch(Folds::surely));
    }

    /** Of a query whose rows are folded. */
    static void check(Query query, Result result, Diagnostics diagnostics) {
        if (result.isPaged()) {
            diagnostics.error(query.at(), "query '" + query.name() + "': " + NO_PAGES);
        } else if (Outline.of(query.describe(), query.lexedAs().syntax()).isLimited()) {
            diagnostics.warning(
                    query.at(),
                    "query '" + query.name()
                            + "': its limit counts the rows of the join, and so cuts the last parent's children short; "
                            + RECIPE);
        }
    }

    /** For a plan that only its columns show to be folded. */
    public static void checkMatched(QueryPlan plan, Diagnostics diagnostics) {
        if (plan.rows() != null && !surely(plan.rows().type())) {
            check(plan.query(), plan.result(), diagnostics);
        }
    }
}
