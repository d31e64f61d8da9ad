package io.yeshql.spring.internal.value;

import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import io.yeshql.internal.outline.Slot;
import java.util.List;

/** Tells where a value that is sent in the wrong form for its column cannot go unnoticed. */
final class Proof {
    private Proof() {}

    /** Whether the statement would then fail, or find and change nothing. */
    static boolean byResult(Outline outline, Slot slot) {
        Scope main = outline.main();
        if (slot.nearest() instanceof Meeting.Stored) {
            return outline.nodes().stream().noneMatch(node -> node.is("IGNORE"));
        }
        if (!(slot.nearest() instanceof Meeting.Compared compared)
                || !List.of("=", "IN").contains(compared.operator())
                || outline.branches().size() > 1) {
            return false;
        }
        // An aggregate gives its row whatever it has found, and any function could be one.
        boolean mayAggregate = main.clause(Clause.Type.GROUP_BY).isEmpty()
                && (main.clause(Clause.Type.HAVING).isPresent()
                        || main.items().stream()
                                .flatMap(item -> item.value().stream())
                                .anyMatch(Node::isParenthesised));
        return !mayAggregate
                && main.clause(Clause.Type.WHERE)
                        .filter(where -> requires(main.expression(where.body()), compared.whole()))
                        .isPresent();
    }

    private static boolean requires(Expression condition, Expression comparison) {
        return condition.is(Expression.Form.OPERATOR, "AND")
                ? condition.operands().stream().anyMatch(each -> requires(each, comparison))
                : condition.nodes().equals(comparison.nodes());
    }
}
