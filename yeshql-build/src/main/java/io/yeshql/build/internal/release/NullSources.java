package io.yeshql.build.internal.release;

import io.yeshql.build.internal.infer.Judge;
import io.yeshql.build.internal.infer.Origins;
import io.yeshql.build.internal.infer.TableColumn;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Expression.Form;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import io.yeshql.internal.outline.TableUse;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds evidence that a column of a result can be NULL. The want of a proof that it cannot is no such evidence: a
 * migration that only puts a view in a table's place takes proofs away.
 */
record NullSources(Outline outline, Judge judge, Constraints constraints) {

    private static final int DEEPEST = 12;

    private static final Set<String> STRICT_OPERATORS =
            Set.of("+", "-", "*", "/", "%", "||", "COLLATE", "AT TIME ZONE");

    private static final Set<String> STRICT_FUNCTIONS = Set.of(
            "UPPER",
            "LOWER",
            "TRIM",
            "LENGTH",
            "CHAR_LENGTH",
            "SUBSTR",
            "SUBSTRING",
            "REPLACE",
            "ABS",
            "ROUND",
            "FLOOR",
            "CEIL",
            "CEILING",
            "DATE",
            "DATE_TRUNC",
            "MIN",
            "MAX",
            "SUM",
            "AVG");

    /** The nullable columns of tables whose NULL reaches the value, and which no filter keeps out. */
    List<TableColumn> nullableBehind(Origins.Origin origin) throws SQLException {
        return behind(origin, null, 0);
    }

    private List<TableColumn> behind(Origins.Origin origin, @Nullable Expression mention, int depth)
            throws SQLException {
        TableColumn base = origin.base().orElse(null);
        if (base != null) {
            boolean nullable =
                    constraints.of(base).filter(Constraints.Rule::nullable).isPresent();
            return nullable && !new NullFilters(judge).keepOut(outline, origin, mention) ? List.of(base) : List.of();
        }
        return depth < DEEPEST ? behindAny(origin.values(), depth + 1) : List.of();
    }

    private List<TableColumn> behindAny(List<Expression> values, int depth) throws SQLException {
        List<TableColumn> all = new ArrayList<>();
        for (Expression value : values) {
            all.addAll(behind(value, depth));
        }
        return all;
    }

    private List<TableColumn> behind(Expression value, int depth) throws SQLException {
        if (value.is(Form.COLUMN) || value.is(Form.QUERY)) {
            return behind(judge.origins().of(value), value, depth);
        }
        if (value.is(Form.CALL, "COALESCE", "IFNULL", "NVL")) {
            List<TableColumn> last = List.of();
            for (Expression choice : value.operands()) {
                last = behind(choice, depth);
                if (last.isEmpty()) {
                    break;
                }
            }
            return last;
        }
        if (value.is(Form.CASE)) {
            // Its conditions may rule out NULL in the columns that they name.
            List<Expression> results = value.branches();
            List<Node> tested = value.operands().stream()
                    .filter(operand ->
                            results.stream().noneMatch(result -> Nodes.same(result.nodes(), operand.nodes())))
                    .flatMap(test -> Nodes.deep(test.nodes()).stream())
                    .toList();
            return behindAny(results, depth).stream()
                    .filter(column ->
                            tested.stream().noneMatch(node -> node.name().equalsIgnoreCase(column.column())))
                    .toList();
        }
        boolean strict = value.is(Form.CAST)
                || (value.is(Form.OPERATOR) && STRICT_OPERATORS.contains(value.name()))
                || (value.is(Form.CALL)
                        && (STRICT_FUNCTIONS.contains(value.name())
                                || constraints.rules.strictFunctions().contains(value.name())));
        return strict ? behindAny(value.operands(), depth) : List.of();
    }

    /** A view on the way in which the next table stands on the outer side of a join. */
    Optional<String> paddingView(Origins.Origin origin) throws SQLException {
        List<TableColumn> way = origin.columns();
        for (int i = 0; i + 1 < way.size(); i++) {
            String next = way.get(i + 1).table();
            for (Scope scope :
                    judge.catalog().viewOf(way.get(i)).map(Outline::branches).orElse(List.of())) {
                List<TableUse> uses = scope.tables().stream()
                        .filter(use -> use.name().equalsIgnoreCase(next))
                        .toList();
                if (!uses.isEmpty()
                        && uses.stream().allMatch(use -> NullFilters.isPadded(scope, use))
                        && !new NullFilters(judge).keepOut(outline, origin, null)) {
                    return Optional.of(way.get(i).table());
                }
            }
        }
        return Optional.empty();
    }
}
