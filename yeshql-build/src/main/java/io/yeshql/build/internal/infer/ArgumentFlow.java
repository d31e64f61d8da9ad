package io.yeshql.build.internal.infer;

import io.yeshql.build.internal.nullness.Certainties;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Item;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import java.util.List;
import java.util.stream.IntStream;

/** Whether an argument's value can flow into a column, so that the argument's type has a say in the column's. */
final class ArgumentFlow {

    private ArgumentFlow() {}

    /** Directly, or by way of a sub-query, a WITH or a later branch of a union. */
    static boolean reaches(Item item, Outline outline) {
        return flowsInto(item.value())
                || (outline.returning().isEmpty()
                        && outline.scopes().stream()
                                .filter(scope -> !scope.equals(outline.main()) && !feedsInsert(scope, outline))
                                .anyMatch(ArgumentFlow::selectsArgument));
    }

    /** What an INSERT gives back has the types of its table. */
    private static boolean feedsInsert(Scope scope, Outline outline) {
        return outline.scopes().stream().anyMatch(other -> other.source().contains(scope));
    }

    private static boolean selectsArgument(Scope scope) {
        return scope.verb() == Clause.Type.VALUES
                ? flowsInto(scope.clauses().get(0).body())
                : scope.items().stream().anyMatch(item -> flowsInto(item.value()));
    }

    private static boolean flowsInto(List<Node> value) {
        if (Certainties.isCount(value)
                || Certainties.isSubquery(value)
                || (value.size() == 2 && value.get(0).is("CAST"))) {
            return false;
        }
        List<Node> flat = Nodes.deep(value);
        return IntStream.range(0, flat.size())
                .anyMatch(i -> flat.get(i).isPlaceholder()
                        && !Nodes.at(flat, i - 1, "=", "<", ">", "<=", ">=", "<>", "!=", "LIKE", "LIMIT", "OFFSET")
                        && !Nodes.at(flat, i + 1, "AS"));
    }
}
