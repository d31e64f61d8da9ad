package io.yeshql.internal.outline;

import io.yeshql.internal.outline.Meeting.Role;
import io.yeshql.internal.outline.Meetings.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Goes through every scope and clause of a statement, to find what its placeholders meet. */
final class Walk {
    final List<Scope> scopes = new ArrayList<>();

    private final Set<Scope> seen = new HashSet<>();
    private final Meetings meetings = new Meetings(this::query);

    Walk(List<Scope> branches) {
        query(branches, Meetings.UNKNOWN);
    }

    Slot slot(Node placeholder) {
        List<Meeting> met = meetings.ofPlaceholders.getOrDefault(placeholder, List.of(Role.UNKNOWN));
        return new Slot(placeholder, ResultColumns.followed(met, meetings.ofColumns));
    }

    private void query(List<Scope> branches, Context context) {
        Map<Integer, List<Expression>> others = new HashMap<>();
        IntFunction<List<Expression>> column = position -> others.computeIfAbsent(
                position,
                key -> Meetings.typed(branches.stream()
                        .filter(branch -> position < branch.outputs().size())
                        .map(branch -> branch.outputs().get(position))));
        for (Scope branch : branches) {
            List<Scope> outwards = branch.outwards();
            for (int i = outwards.size() - 1; i >= 0; i--) {
                Scope scope = outwards.get(i);
                if (seen.add(scope)) {
                    scope(
                            scope,
                            i > 0
                                    ? Meetings.UNKNOWN
                                    : position -> context.column(position)
                                            .after(new Meeting.Selected(scope, position, column.apply(position)))
                                            .at(0));
                }
            }
        }
    }

    private void scope(Scope scope, Context result) {
        scopes.add(scope);
        scope.commonTables().forEach(table -> query(table.query(), Meetings.UNKNOWN));
        Context ofTables = storesItsTable(scope, result) ? result : Meetings.UNKNOWN;
        scope.tables().forEach(table -> query(table.query(), ofTables));
        scope.joinExpressions().forEach(nodes -> meetings.visit(scope.expression(nodes), Context.of(Role.CONDITION)));
        row(scope.verb() == Clause.Type.VALUES ? List.of() : scope.outputs(), result);
        List<Node> columns =
                scope.targets().isEmpty() ? List.of() : scope.targets().get(0).columns();
        query(scope.source(), stored(scope, columns));
        for (Clause clause : scope.clauses()) {
            List<Node> body = clause.body();
            switch (clause.type()) {
                case WITH, FROM, USING, TABLE, UPDATE, DELETE, MERGE, REPLACE, RETURNING -> {}
                case SELECT -> modifiers(scope, body.subList(0, Math.min(Item.afterModifiers(body), body.size())));
                case INSERT ->
                    columns = scope.verb() == Clause.Type.MERGE
                            ? Nodes.splitAtCommas(Nodes.get(body, 0).children()).stream()
                                    .map(name -> Nodes.get(name, name.size() - 1))
                                    .toList()
                            : columns;
                case VALUES -> {
                    Context context = scope.verb().writes() ? stored(scope, columns) : result;
                    scope.rows(clause).forEach(row -> row(row, context));
                }
                case SET, ON_DUPLICATE_KEY -> Nodes.splitAtCommas(body).forEach(each -> assignment(scope, each));
                case WHERE, HAVING, QUALIFY -> meetings.visit(scope.expression(body), Context.of(Role.CONDITION));
                case WHEN ->
                    meetings.visit(
                            scope.expression(Nodes.from(
                                    body.subList(0, body.size() - (Nodes.at(body, body.size() - 1, "THEN") ? 1 : 0)),
                                    Nodes.find(body, 0, "AND") + 1)),
                            Context.of(Role.CONDITION));
                case LIMIT, OFFSET, FETCH -> counts(scope, body);
                default ->
                    Nodes.splitAtCommas(body).forEach(each -> meetings.visit(scope.expression(each), Meetings.UNKNOWN));
            }
        }
    }

    /** As in {@code INSERT INTO t SELECT * FROM (SELECT ?, ?) s}. */
    private static boolean storesItsTable(Scope scope, Context result) {
        return scope.tables().size() == 1
                && scope.outputs().size() == 1
                && scope.outputs().get(0).is(Expression.Form.COLUMN, "*")
                && result.at(0).stream().anyMatch(Meeting.Stored.class::isInstance);
    }

    /** After a star, positions are not known. */
    private void row(List<Expression> values, Context context) {
        boolean counted = true;
        for (int i = 0; i < values.size(); i++) {
            counted &= !values.get(i).is(Expression.Form.COLUMN, "*");
            meetings.visit(values.get(i), counted ? context.column(i) : Meetings.UNKNOWN);
        }
    }

    private static Context stored(Scope scope, List<Node> columns) {
        return position -> List.of(
                !columns.isEmpty() && position >= columns.size()
                        ? Role.UNKNOWN
                        : new Meeting.Stored(
                                scope, columns.isEmpty() ? List.of() : List.of(columns.get(position)), position));
    }

    private void assignment(Scope scope, List<Node> nodes) {
        int sign = Nodes.find(nodes, 0, "=", ":=");
        List<Node> target = nodes.subList(0, sign);
        List<List<Node>> columns = sign == 1 && target.get(0).isParenthesised()
                ? Nodes.splitAtCommas(target.get(0).children())
                : List.of(target);
        meetings.visit(scope.expression(Nodes.from(nodes, sign + 1)), position -> {
            List<Node> column = position < columns.size() ? columns.get(position) : List.of();
            return List.of(
                    !column.isEmpty() && Nodes.endOfPath(column, 0) == column.size()
                            ? new Meeting.Stored(scope, column, position)
                            : Role.UNKNOWN);
        });
    }

    private void modifiers(Scope scope, List<Node> nodes) {
        for (int i = 1; i < nodes.size(); i++) {
            meetings.visit(
                    scope.expression(nodes.subList(i, i + 1)),
                    nodes.get(i - 1).is("TOP") ? Context.of(Role.LIMIT) : Meetings.UNKNOWN);
        }
    }

    private void counts(Scope scope, List<Node> body) {
        for (List<Node> each : Nodes.splitAtCommas(Nodes.from(body, Nodes.at(body, 0, "FIRST", "NEXT") ? 1 : 0))) {
            meetings.visit(
                    scope.expression(each.subList(0, Nodes.find(each, 0, "ROW", "ROWS", "PERCENT"))),
                    Context.of(Role.LIMIT));
        }
    }
}
