package io.yeshql.build.internal.index;

import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Scope;
import io.yeshql.internal.outline.TableUse;
import java.util.List;
import java.util.stream.Stream;

/** Which sub-queries a planner can move a filter into. */
final class Transparency {

    private static final String[] AGGREGATES = {
        "COUNT",
        "MIN",
        "MAX",
        "SUM",
        "AVG",
        "ARRAY_AGG",
        "STRING_AGG",
        "GROUP_CONCAT",
        "LISTAGG",
        "JSON_AGG",
        "JSONB_AGG",
        "JSON_ARRAYAGG",
        "JSON_GROUP_ARRAY",
        "BOOL_AND",
        "BOOL_OR"
    };

    private Transparency() {}

    /** Not where that would change which rows are counted, ranked, cut off or recursed from. */
    static boolean letsFiltersIn(Scope branch) {
        List<Node> selected =
                branch.clause(Clause.Type.SELECT).map(Clause::body).orElse(List.of());
        boolean grouped = branch.clause(Clause.Type.GROUP_BY).isPresent();
        return branch.verb() == Clause.Type.SELECT
                && Stream.of(Clause.Type.LIMIT, Clause.Type.OFFSET, Clause.Type.FETCH)
                        .allMatch(type -> branch.clause(type).isEmpty())
                && !Nodes.at(selected, 0, "TOP")
                && !Nodes.at(selected, 1, "ON")
                && branch.outputs().stream().noneMatch(value -> spansRows(value, grouped));
    }

    private static boolean spansRows(Expression value, boolean grouped) {
        return value.is(Expression.Form.UNKNOWN, "OVER")
                || (!grouped && value.is(Expression.Form.CALL, AGGREGATES))
                || value.operands().stream().anyMatch(operand -> spansRows(operand, grouped));
    }

    /** Without a union, the name within its own query is that of a table which it hides. */
    static boolean isRecursive(TableUse common) {
        return common.query().size() > 1
                && common.query().stream()
                        .anyMatch(branch -> branch.tables().stream()
                                .anyMatch(use -> use.name().equalsIgnoreCase(common.name())));
    }
}
