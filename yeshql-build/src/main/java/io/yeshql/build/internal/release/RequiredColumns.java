package io.yeshql.build.internal.release;

import io.yeshql.build.internal.infer.TableColumn;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import io.yeshql.internal.outline.TableUse;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds the columns that an INSERT leaves out and a table cannot do without. No database says so before it runs. */
record RequiredColumns(Query query, Constraints constraints) {

    void check(Outline outline, Consumer<Hazard> hazards) throws SQLException {
        for (Scope scope : outline.scopes()) {
            if (scope.targets().size() != 1) {
                continue;
            }
            TableUse target = scope.targets().get(0);
            List<Clause> clauses = scope.clauses();
            boolean merge = scope.verb() == Clause.Type.MERGE;
            if (merge && scope.clause(Clause.Type.USING).isPresent()) {
                for (int i = 1; i < clauses.size(); i++) {
                    if (clauses.get(i).type() == Clause.Type.INSERT) {
                        List<Node> listed = Nodes.get(clauses.get(i).body(), 0).children();
                        check(
                                target,
                                lastNames(listed),
                                scope,
                                Clause.find(clauses.subList(i, clauses.size()), Clause.Type.VALUES),
                                hazards);
                    }
                }
            } else if (merge || scope.verb() == Clause.Type.INSERT || scope.verb() == Clause.Type.REPLACE) {
                Optional<Clause> values = scope.clause(Clause.Type.VALUES);
                List<String> named = target.columns().isEmpty() && values.isEmpty()
                        ? assigned(scope)
                        : target.columns().stream().map(Node::name).toList();
                check(target, named, scope, values, hazards);
            }
        }
    }

    /** Those of {@code INSERT INTO t SET a = ?}. A later SET is that of an upsert. */
    private static List<String> assigned(Scope scope) {
        List<Clause> clauses = scope.clauses();
        return clauses.size() > 1 && clauses.get(1).type() == Clause.Type.SET
                ? lastNames(clauses.get(1).body())
                : List.of();
    }

    private static List<String> lastNames(List<Node> list) {
        return Nodes.splitAtCommas(list).stream()
                .map(item -> Nodes.get(item, Nodes.endOfPath(item, 0) - 1).name())
                .toList();
    }

    private void check(
            TableUse target, List<String> named, Scope scope, Optional<Clause> values, Consumer<Hazard> hazards)
            throws SQLException {
        List<Constraints.Rule> columns = constraints.beside(TableColumn.of(target, ""));
        List<List<Expression>> rows = values.map(scope::rows)
                .orElseGet(() ->
                        scope.source().stream().limit(1).map(Scope::outputs).toList());
        boolean starred = rows.stream().flatMap(List::stream).anyMatch(value -> value.is(Expression.Form.COLUMN, "*"));
        if (named.isEmpty()
                && (starred || (!scope.source().isEmpty() && rows.get(0).isEmpty()))) {
            return;
        }
        boolean uncounted = rows.isEmpty() || starred;
        for (int i = 0; i < columns.size(); i++) {
            Constraints.Rule column = columns.get(i);
            int position = named.isEmpty() ? i : indexOf(named, column.name());
            boolean given = position >= 0
                    && (uncounted ? !named.isEmpty() : rows.stream().allMatch(row -> gives(row, position)));
            if (!given
                    && !column.nullable()
                    && !column.filled()
                    && !constraints.isSetByTrigger(TableColumn.of(target, column.name()))) {
                String name = target.name() + "." + column.name();
                hazards.accept(new Hazard(
                        "required " + name,
                        Hazard.Weight.CERTAIN,
                        query.at(),
                        "inserts no value into " + name + ", which is NOT NULL and has no default"));
            }
        }
    }

    private static boolean gives(List<Expression> row, int position) {
        return position < row.size()
                && !row.get(position).nodes().isEmpty()
                && !row.get(position).is(Expression.Form.LITERAL, "NULL", "DEFAULT");
    }

    private static int indexOf(List<String> names, String name) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }
}
