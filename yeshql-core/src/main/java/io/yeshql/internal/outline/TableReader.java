package io.yeshql.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the tables and join conditions of a FROM clause, or the target of a change. */
final class TableReader {
    private static final Set<String> JOINS =
            Set.of(",", "JOIN", "STRAIGHT_JOIN", "INNER", "LEFT", "RIGHT", "FULL", "CROSS", "NATURAL");
    private static final Set<String> NO_ALIAS = Set.of(
            "ON",
            "USING",
            "USE",
            "FORCE",
            "IGNORE",
            "INDEXED",
            "NOT",
            "PARTITION",
            "TABLESAMPLE",
            "FOR",
            "WITH",
            "DEFAULT",
            "OVERRIDING",
            "KEY",
            "DIRECT",
            "SORTED");
    private static final Set<String> MODIFIERS = Set.of(
            "INTO",
            "IGNORE",
            "LOW_PRIORITY",
            "HIGH_PRIORITY",
            "DELAYED",
            "QUICK",
            "OR",
            "REPLACE",
            "ROLLBACK",
            "ABORT",
            "FAIL");

    final List<TableUse> tables = new ArrayList<>();

    /** Join conditions, and the arguments of functions. */
    final List<List<Node>> expressions = new ArrayList<>();

    final List<Join> joins = new ArrayList<>();

    private final Scope scope;

    TableReader(Scope scope) {
        this.scope = scope;
    }

    /** What follows a verb such as {@code INSERT OR IGNORE INTO}. */
    static List<Node> afterModifiers(List<Node> body) {
        int start = 0;
        while (MODIFIERS.contains(Nodes.get(body, start).word())
                && !Nodes.at(body, start - 1, "INTO")
                && start + 1 < body.size()) {
            start++;
        }
        return Nodes.from(body, start);
    }

    /** The table of an INSERT, whose parentheses hold columns and no arguments. */
    void target(List<Node> nodes) {
        int end = Nodes.endOfPath(nodes, 0);
        if (end > 0) {
            named(nodes, 0, Nodes.at(nodes, end, "PARTITION") ? end + 2 : end, nodes.subList(0, end), List.of());
        }
    }

    void joined(List<Node> nodes) {
        int at = 0;
        int left = tables.size();
        List<Node> words = List.of();
        while (at < nodes.size()) {
            int right = tables.size();
            at = Math.min(table(nodes, at), nodes.size());
            int after = at;
            int condition = -1;
            while (at < nodes.size() && !startsJoin(nodes, at)) {
                condition = condition < 0 && nodes.get(at).is("ON") ? at + 1 : condition;
                at++;
            }
            List<Node> on = condition > 0 ? nodes.subList(condition, at) : List.of();
            if (condition > 0) {
                expressions.add(on);
            }
            if (!words.isEmpty() || condition > 0) {
                joins.add(new Join(words, left, right, tables.size(), on, using(nodes.subList(after, at))));
            }
            int keywords = at;
            while (JOINS.contains(Nodes.get(nodes, at).word()) || Nodes.at(nodes, at, "OUTER")) {
                at++;
            }
            words = nodes.subList(keywords, at);
            // A comma binds less tightly than any JOIN.
            left = Nodes.at(words, 0, ",") ? tables.size() : left;
        }
    }

    private static List<Node> using(List<Node> afterTable) {
        return Nodes.get(afterTable, Nodes.find(afterTable, 0, "USING") + 1).children().stream()
                .filter(Node::isName)
                .toList();
    }

    /** With a parenthesis after them, LEFT and RIGHT are functions on strings. FOR JOIN is in an index hint. */
    private static boolean startsJoin(List<Node> nodes, int at) {
        return JOINS.contains(nodes.get(at).word())
                && !Nodes.at(nodes, at - 1, ".", "FOR")
                && !(nodes.get(at).is("LEFT", "RIGHT")
                        && Nodes.get(nodes, at + 1).isParenthesised());
    }

    private int table(List<Node> nodes, int start) {
        int at = Nodes.at(nodes, start, "LATERAL", "ONLY") ? start + 1 : start;
        // FINAL TABLE (INSERT …) and its kin read the rows of a change.
        boolean change =
                Nodes.at(nodes, at + 1, "TABLE") && Nodes.get(nodes, at + 2).isParenthesised();
        Node group = Nodes.get(nodes, change ? at + 2 : at);
        if (change || Clauses.isQuery(group)) {
            return named(nodes, start, change ? at + 3 : at + 1, List.of(), scope.nested(group));
        }
        if (group.isParenthesised()) {
            joined(group.children());
            return at + 1;
        }
        int end = Nodes.endOfPath(nodes, at);
        if (end == at) {
            return at + 1;
        }
        if (!Nodes.get(nodes, end).isParenthesised()) {
            return named(nodes, start, end, nodes.subList(at, end), List.of());
        }
        expressions.add(nodes.subList(at, end + 1));
        return named(nodes, start, Nodes.at(nodes, end + 2, "ORDINALITY") ? end + 3 : end + 1, List.of(), List.of());
    }

    /** Takes the alias and the columns after a table, and gives their end. */
    private int named(List<Node> nodes, int start, int after, List<Node> path, List<Scope> query) {
        boolean as = Nodes.at(nodes, after, "AS");
        Node name = Nodes.get(nodes, as ? after + 1 : after);
        boolean aliased = name.isName() && (as || !(JOINS.contains(name.word()) || NO_ALIAS.contains(name.word())));
        int end = aliased ? after + (as ? 2 : 1) : after;
        List<Node> columns = new ArrayList<>();
        if (Nodes.get(nodes, end).isParenthesised()) {
            for (List<Node> column : Nodes.splitAtCommas(nodes.get(end++).children())) {
                columns.add(Nodes.get(column, Math.max(Nodes.endOfPath(column, 0) - 1, 0)));
            }
        }
        end = Math.min(end, nodes.size());
        tables.add(new TableUse(nodes.subList(start, end), path, aliased ? name : null, columns, query));
        return end;
    }
}
