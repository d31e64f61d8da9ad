package io.yeshql.internal.describe;

import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Scope;
import io.yeshql.internal.outline.TableUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes SELECTs whose column has the type of an expression. The first that the database accepts is the right one. */
record ProbeSql(Syntax syntax) {
    /** A name is looked up from the inside out, as the database does it. */
    Set<String> of(Expression expression) {
        Scope own = expression.scope();
        String value = text(expression.nodes());
        Set<String> probes = new LinkedHashSet<>();
        List<TableUse> visible = new ArrayList<>();
        for (Scope scope : own.outwards()) {
            if (expression.form() == Expression.Form.COLUMN) {
                // One by one, since a column of USING would be ambiguous among tables that are not joined by it.
                String qualifier = Nodes.qualifier(expression.nodes()).name();
                scope.tables().stream()
                        .filter(table -> qualifier.isEmpty() || table.isCalled(qualifier))
                        .forEach(table -> probes.add(select(own, value, List.of(table))));
            }
            if (!scope.tables().isEmpty()) {
                visible.addAll(0, scope.tables());
                probes.add(select(own, value, visible));
                scope.clause(Clause.Type.FROM)
                        .ifPresent(from -> probes.add(with(own) + "SELECT " + value + " " + text(from.nodes())));
            }
        }
        if (visible.isEmpty()) {
            probes.add(select(own, value, visible));
        }
        return probes;
    }

    /** Where the statement names no column, the probe has all of the table's. */
    List<String> of(Meeting.Stored stored) {
        List<Node> column = stored.column();
        String qualifier = Nodes.qualifier(column).name();
        String value = column.isEmpty() ? "*" : column.get(column.size() - 1).text();
        return stored.scope().targets().stream()
                .filter(table -> !table.path().isEmpty() && (qualifier.isEmpty() || table.isCalled(qualifier)))
                .map(table -> "SELECT " + value + " FROM " + text(table.path()))
                .toList();
    }

    String of(Meeting.Cast cast) {
        return "SELECT CAST(NULL AS " + cast.type() + ")" + syntax.fromOneRow();
    }

    private String select(Scope scope, String value, List<TableUse> tables) {
        return with(scope) + "SELECT " + value
                + (tables.isEmpty()
                        ? syntax.fromOneRow()
                        : tables.stream().map(ProbeSql::source).collect(Collectors.joining(", ", " FROM ", "")));
    }

    /** The columns after the target of an INSERT are no part of its name. */
    private static String source(TableUse table) {
        return table.path().isEmpty()
                        || table.columns().isEmpty()
                        || (table.alias() != null
                                && table.nodes().size() == table.path().size() + 2)
                ? text(table.nodes())
                : text(table.path())
                        + (table.alias() == null ? "" : " " + table.alias().text());
    }

    private static String with(Scope scope) {
        List<String> tables = new ArrayList<>();
        boolean recursive = false;
        for (Scope around : scope.outwards()) {
            tables.addAll(
                    0,
                    around.commonTables().stream()
                            .map(table -> text(table.nodes()))
                            .toList());
            recursive |= around.clause(Clause.Type.WITH)
                    .filter(with -> with.keywords() > 1)
                    .isPresent();
        }
        return tables.isEmpty() ? "" : (recursive ? "WITH RECURSIVE " : "WITH ") + String.join(", ", tables) + " ";
    }

    /** A placeholder becomes NULL, which has no say in a type; but a count of rows has to be a number. */
    private static String text(List<Node> nodes) {
        List<Node> all = Nodes.deep(nodes);
        Set<Integer> counts = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            if (Nodes.at(all, i - 1, "LIMIT", "OFFSET", "FIRST", "NEXT", "TOP")
                    || (Nodes.at(all, i - 1, ",") && Nodes.at(all, i - 3, "LIMIT"))) {
                counts.add(all.get(i).start());
            }
        }
        return Nodes.text(nodes, placeholder -> counts.contains(placeholder.start()) ? "1" : "NULL");
    }
}
