package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows an output column down a plan to the scans that it comes from. A step spells what it takes from an input as
 * that input does, adding parentheses if it is more than a column; all else it computes itself.
 */
final class PlanEvidence {

    private final PlanNode top;
    private final PostgresqlCatalog catalog;

    /** What is known or needed of the value being followed. */
    enum Trail {
        /** The server says that it is a NOT NULL column of a table, so only a join or a subtotal can make it NULL. */
        FROM_REQUIRED_COLUMN,
        ANY_TYPE,
        /** It is an operand. Casts and functions of JSON, ranges and shapes can give NULL for a value. */
        SIMPLE_TYPE
    }

    PlanEvidence(PlanNode top, PostgresqlCatalog catalog) {
        this.top = top;
        this.catalog = catalog;
    }

    boolean nonNull(int index, DescribedColumn column) {
        boolean required = catalog.notNull(column.table(), column.baseColumn());
        return (required && neverPads(top))
                || output(top, index, required ? Trail.FROM_REQUIRED_COLUMN : Trail.ANY_TYPE);
    }

    private boolean output(PlanNode node, int index, Trail trail) {
        if (node.appends()) {
            return !node.inputs().isEmpty() && node.inputs().stream().allMatch(input -> output(input, index, trail));
        }
        return index < node.output().size() && expression(node, node.output().get(index), trail);
    }

    /** Whether an expression, as this step spells it, cannot be NULL there. */
    boolean expression(PlanNode node, List<Node> expression, Trail trail) {
        Optional<String> own = ownColumn(node, expression);
        if (own.isPresent()) {
            return scanned(node, own.get(), trail);
        }
        boolean taken = false;
        for (PlanNode input : node.inputs()) {
            List<List<Node>> offered = input.visibleOutput();
            for (int i = 0; i < offered.size(); i++) {
                if (Nodes.same(bare(offered.get(i)), bare(expression))
                        || isPartitionOf(input, offered.get(i), expression)) {
                    if (node.padsWithNull(input) || !output(input, i, trail)) {
                        return false;
                    }
                    taken = true;
                }
            }
        }
        return taken || new PlanExpression(this, node).nonNull(expression, trail == Trail.SIMPLE_TYPE);
    }

    private static List<Node> bare(List<Node> expression) {
        return expression.size() == 1 && expression.get(0).isParenthesised()
                ? bare(expression.get(0).children())
                : expression;
    }

    /** Above the partitions {@code events_1}, {@code events_2}… their column is spelled {@code events.id}. */
    private boolean isPartitionOf(PlanNode input, List<Node> offered, List<Node> wanted) {
        if (!input.appends() || !isQualified(offered) || !isQualified(wanted)) {
            return false;
        }
        String parent = wanted.get(0).name();
        return offered.get(2).name().equals(wanted.get(2).name())
                && withoutNumber(offered.get(0).name()).equals(withoutNumber(parent))
                && top.all().noneMatch(node -> node.get("Alias").equals(parent));
    }

    private static String withoutNumber(String alias) {
        int mark = alias.lastIndexOf('_');
        boolean numbered = mark >= 0
                && mark < alias.length() - 1
                && alias.chars().skip(mark + 1L).allMatch(Character::isDigit);
        return numbered ? alias.substring(0, mark) : alias;
    }

    private static boolean isQualified(List<Node> expression) {
        return expression.size() == 3
                && expression.get(1).is(".")
                && expression.get(2).isName();
    }

    /** The name of the column, if the expression is one of the relation that this step scans or changes. */
    private static Optional<String> ownColumn(PlanNode node, List<Node> expression) {
        String alias = node.get("Alias");
        if (isQualified(expression) && expression.get(0).name().equals(alias)) {
            return Optional.of(expression.get(2).name());
        }
        // Where a statement has one relation, its columns have no prefix.
        boolean unqualified = !alias.isEmpty()
                && expression.size() == 1
                && expression.get(0).isName()
                && !PlanExpression.isConstantWord(expression.get(0));
        return unqualified ? Optional.of(expression.get(0).name()) : Optional.empty();
    }

    private boolean scanned(PlanNode node, String column, Trail trail) {
        if (!node.is("Subquery Scan", "CTE Scan")) {
            boolean hasOtherTargets = !node.get("Target-Tables").isEmpty();
            return (!hasOtherTargets || trail == Trail.FROM_REQUIRED_COLUMN)
                    && catalog.notNull(
                            node.get("Schema"), node.get("Relation-Name"), column, trail == Trail.SIMPLE_TYPE);
        }
        // The plan does not say which output of a sub-query has this name.
        List<PlanNode> sources = node.is("CTE Scan") ? definitions(node).toList() : node.inputs();
        if (sources.size() != 1) {
            return false;
        }
        PlanNode source = sources.get(0);
        if (trail == Trail.FROM_REQUIRED_COLUMN && neverPads(source)) {
            return true;
        }
        int width = source.visibleOutput().size();
        Trail each = trail == Trail.SIMPLE_TYPE ? trail : Trail.ANY_TYPE;
        return width > 0 && IntStream.range(0, width).allMatch(i -> output(source, i, each));
    }

    private Stream<PlanNode> definitions(PlanNode scan) {
        return top.all().filter(node -> node.get("Subplan-Name").equals("CTE " + scan.get("CTE-Name")));
    }

    /** Whether no step below this one, nor any in a WITH that it may read, pads with NULL. */
    private boolean neverPads(PlanNode source) {
        PlanNode scope = source.all().anyMatch(node -> node.is("CTE Scan")) ? top : source;
        return scope.all()
                .noneMatch(node ->
                        node.inputs().stream().anyMatch(node::padsWithNull) || node.is("Foreign Scan", "Custom Scan"));
    }
}
