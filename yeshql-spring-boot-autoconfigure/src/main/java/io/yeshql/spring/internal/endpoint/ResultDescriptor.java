package io.yeshql.spring.internal.endpoint;

import io.yeshql.internal.definition.Result;
import io.yeshql.spring.internal.load.BoundQuery;
import io.yeshql.spring.internal.plan.QueryPlan;
import io.yeshql.spring.internal.verify.Verdict;
import java.util.List;

/**
 * What a query returns.
 *
 * @param type as a header spells it
 * @param columns as the database described them at start-up; none where it did not
 */
public record ResultDescriptor(String type, String shape, List<Column> columns) {

    /**
     * Text that the driver does not tell is empty.
     *
     * @param reportedNullable false is no promise: drivers miss the outer side of a join
     */
    public record Column(String name, String databaseType, boolean reportedNullable, String table, String column) {}

    static ResultDescriptor of(BoundQuery bound, Verdict verdict) {
        // Where the header states no result, the method's return type has decided.
        Result result = bound.plans().stream()
                .filter(plan -> !plan.batch() && !plan.bulk())
                .findFirst()
                .map(QueryPlan::result)
                .orElse(bound.query().result());
        return new ResultDescriptor(
                result.spelling(),
                shapeOf(result),
                verdict.columns().stream()
                        .map(each -> new Column(
                                each.column().label(),
                                each.column().type().name(),
                                each.nullable(),
                                each.table(),
                                each.baseColumn()))
                        .toList());
    }

    private static String shapeOf(Result result) {
        if (result instanceof Result.Rows rows) {
            return switch (rows.shape()) {
                case LIST -> "list";
                case MAYBE -> "maybe";
                case ONE -> "one";
                case STREAM -> "stream";
                case SET -> "set";
                case PAGE -> "page";
                case SLICE -> "slice";
                case MAP, GROUPS -> "map";
            };
        }
        return result instanceof Result.Nothing ? "none" : "rowcount";
    }
}
