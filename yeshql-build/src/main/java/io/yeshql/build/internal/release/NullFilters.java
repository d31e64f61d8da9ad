package io.yeshql.build.internal.release;

import io.yeshql.build.internal.infer.Judge;
import io.yeshql.build.internal.infer.Origins;
import io.yeshql.build.internal.infer.TableColumn;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Expression.Form;
import io.yeshql.internal.outline.Join;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import io.yeshql.internal.outline.TableUse;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the conditions that let no row through in which a column is NULL. */
record NullFilters(Judge judge) {

    private static final String[] STRICT = {
        "=",
        "==",
        "<>",
        "!=",
        "<",
        ">",
        "<=",
        ">=",
        "IN",
        "BETWEEN",
        "LIKE",
        "ILIKE",
        "NOT LIKE",
        "IS NOT NULL",
        "NOTNULL"
    };

    /**
     * Whether the statement, or a view on the way, filters by the table's column that an origin ends in.
     *
     * @param mention where the statement names that column, if that is known
     */
    boolean keepOut(Outline outline, Origins.Origin origin, @Nullable Expression mention) throws SQLException {
        TableColumn base = origin.columns().get(origin.columns().size() - 1);
        List<Scope> scopes = new ArrayList<>(mention == null ? outline.branches() : List.of(mention.scope()));
        if (mention != null) {
            scopes.addAll(mention.query());
        }
        List<Scope> naming = List.copyOf(scopes);
        for (TableColumn step : origin.columns()) {
            judge.catalog().viewOf(step).ifPresent(view -> scopes.addAll(view.branches()));
        }
        addSources(scopes);
        long uses = scopes.stream()
                .flatMap(scope -> scope.tables().stream())
                .filter(use -> use.name().equalsIgnoreCase(base.table()))
                .count();
        if (uses > 1) {
            // A filter on one use of a table says nothing of another.
            return naming.stream().allMatch(scope -> testsWhatItSelects(scope, base, mention));
        }
        for (Scope scope : scopes) {
            if (joinsUsing(scope, base.column())) {
                return true;
            }
            for (Expression column : tested(scope)) {
                if (judge.origins().of(column).base().filter(base::isSame).isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds the sub-queries and common tables that they select from. */
    private static void addSources(List<Scope> scopes) {
        for (int i = 0; i < scopes.size(); i++) {
            Scope scope = scopes.get(i);
            for (TableUse use : scope.tables()) {
                scope.commonTable(use).orElse(use).query().stream()
                        .filter(source -> !scopes.contains(source))
                        .toList()
                        .forEach(scopes::add);
            }
        }
    }

    private static boolean testsWhatItSelects(Scope scope, TableColumn base, @Nullable Expression mention) {
        List<Expression> selected = mention != null
                ? List.of(mention)
                : scope.outputs().stream()
                        .filter(output ->
                                output.is(Form.COLUMN) && output.name().equalsIgnoreCase(base.column()))
                        .toList();
        return !selected.isEmpty()
                && selected.stream()
                        .allMatch(output ->
                                tested(scope).stream().anyMatch(column -> Nodes.same(column.nodes(), output.nodes())));
    }

    private static List<Expression> tested(Scope scope) {
        List<Expression> columns = new ArrayList<>();
        scope.clause(Clause.Type.WHERE).ifPresent(where -> addTested(scope.expression(where.body()), columns));
        innerJoins(scope)
                .filter(join -> !join.on().isEmpty())
                .forEach(join -> addTested(scope.expression(join.on()), columns));
        return columns;
    }

    private static void addTested(Expression test, List<Expression> columns) {
        if (test.is(Form.OPERATOR, "AND")) {
            test.operands().forEach(each -> addTested(each, columns));
        } else if (test.is(Form.OPERATOR, STRICT)) {
            // One item of a list may be NULL while another matches.
            test.operands().stream().limit(test.name().equals("IN") ? 1 : 3).forEach(each -> addOperand(each, columns));
        }
    }

    private static void addOperand(Expression value, List<Expression> columns) {
        if (value.is(Form.COLUMN)) {
            columns.add(value);
        } else if (value.is(Form.CAST) || value.is(Form.CALL, "LOWER", "UPPER", "TRIM")) {
            value.operands().forEach(each -> addOperand(each, columns));
        }
    }

    private static boolean joinsUsing(Scope scope, String column) {
        return innerJoins(scope)
                .flatMap(join -> join.using().stream())
                .anyMatch(node -> node.name().equalsIgnoreCase(column));
    }

    private static Stream<Join> innerJoins(Scope scope) {
        return scope.joins().stream().filter(join -> !join.isOuter());
    }

    /** Whether a join can give rows that have nothing of this table. */
    static boolean isPadded(Scope scope, TableUse table) {
        int position = scope.tables().indexOf(table);
        return scope.joins().stream()
                .filter(join -> position >= join.left() && position < join.end())
                .anyMatch(join -> join.is("FULL", position < join.right() ? "RIGHT" : "LEFT"));
    }
}
