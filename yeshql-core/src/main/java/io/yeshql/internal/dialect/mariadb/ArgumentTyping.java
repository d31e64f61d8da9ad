package io.yeshql.internal.dialect.mariadb;

import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import java.util.List;

/** Finds the result columns whose type depends on an argument's. */
final class ArgumentTyping {

    private ArgumentTyping() {}

    /** Of a column that is not read straight from a table, at a position counted from 0. */
    static boolean decides(Outline outline, int position, int columns) {
        for (Scope branch : outline.branches()) {
            Item item = Item.behind(branch.items(), columns).get(position);
            boolean passedOn =
                    item.value().isEmpty() || item.isStar() || item.column().isPresent();
            if (passedOn ? isSelectedInside(outline) : follows(branch.expression(item.value()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSelectedInside(Outline outline) {
        return outline.scopes().stream()
                .filter(scope ->
                        !outline.branches().contains(scope) && scope.verb().reads())
                .flatMap(scope -> scope.outputs().stream())
                .anyMatch(ArgumentTyping::follows);
    }

    private static boolean follows(Expression value) {
        List<Expression> sources = switch (value.form()) {
            case CASE -> value.branches();
            case CALL -> value.name().equals("COUNT") ? List.of() : value.operands();
            case OPERATOR, UNKNOWN -> value.operands();
            default -> List.of();
        };
        return value.is(Expression.Form.PLACEHOLDER)
                || (!isTest(value) && sources.stream().anyMatch(ArgumentTyping::follows));
    }

    private static boolean isTest(Expression value) {
        return value.is(
                Expression.Form.OPERATOR, "=", "<", ">", "<=", ">=", "<>", "!=", "LIKE", "IN", "BETWEEN", "IS NULL");
    }
}
