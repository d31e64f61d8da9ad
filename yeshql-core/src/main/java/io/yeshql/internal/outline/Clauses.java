package io.yeshql.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts one level of a statement at its keywords. Many of them can be names too, which their neighbours show. */
final class Clauses {
    private static final Map<String, Clause.Type> VERBS = Map.of(
            "SELECT",
            Clause.Type.SELECT,
            "VALUES",
            Clause.Type.VALUES,
            "TABLE",
            Clause.Type.TABLE,
            "INSERT",
            Clause.Type.INSERT,
            "REPLACE",
            Clause.Type.REPLACE,
            "UPDATE",
            Clause.Type.UPDATE,
            "DELETE",
            Clause.Type.DELETE,
            "MERGE",
            Clause.Type.MERGE);

    /** A value or a name follows these, and no keyword. */
    private static final Set<String> BEFORE_A_VALUE = Set.of(
            "AS",
            "AND",
            "OR",
            "NOT",
            "BY",
            "WHERE",
            "SET",
            "FROM",
            "JOIN",
            "INTO",
            "WHEN",
            "THEN",
            "ELSE",
            "CASE",
            "HAVING",
            "RETURNING");

    private final List<Node> nodes;
    private final List<Clause> clauses = new ArrayList<>();
    private Clause.Type verb = Clause.Type.OTHER;
    private Clause.@Nullable Type current;

    private Clauses(List<Node> nodes) {
        this.nodes = nodes;
    }

    /** Every node is in one of them. */
    static List<Clause> of(List<Node> nodes) {
        return nodes.isEmpty() ? List.of() : new Clauses(nodes).split();
    }

    /** Whether a group holds a query, and not values or joined tables. */
    static boolean isQuery(Node group) {
        List<Node> inside = group.children();
        Node first = Nodes.get(inside, 0);
        if (first.isParenthesised()) {
            return (inside.size() == 1
                            || Nodes.at(
                                    inside,
                                    1,
                                    "UNION",
                                    "INTERSECT",
                                    "EXCEPT",
                                    "MINUS",
                                    "ORDER",
                                    "LIMIT",
                                    "OFFSET",
                                    "FETCH"))
                    && isQuery(first);
        }
        return group.isParenthesised()
                && (first.is("SELECT", "WITH", "TABLE") || (first.is("VALUES") && inside.size() > 1));
    }

    private List<Clause> split() {
        int start = 0;
        Clause.Type open = Objects.requireNonNullElse(opening(0), Clause.Type.OTHER);
        enter(open);
        for (int i = keywords(open, 0); open != Clause.Type.OTHER && i < nodes.size(); i++) {
            Clause.Type type = i == start ? null : at(i);
            if (type != null) {
                clauses.add(new Clause(open, nodes.subList(start, i), keywords(open, start)));
                start = i;
                open = type;
                enter(type);
                i += Math.max(0, keywords(type, i) - 1);
            }
        }
        clauses.add(new Clause(open, Nodes.from(nodes, start), keywords(open, start)));
        return clauses;
    }

    private void enter(Clause.Type type) {
        current = type;
        if (verb == Clause.Type.OTHER && (type.reads() || type.writes())) {
            verb = type;
        }
    }

    private int keywords(Clause.Type type, int start) {
        return switch (type) {
            case PARENTHESISED, OTHER -> 0;
            case GROUP_BY, ORDER_BY, ON_CONFLICT -> 2;
            case ON_DUPLICATE_KEY -> 4;
            case WITH -> Nodes.at(nodes, start + 1, "RECURSIVE") ? 2 : 1;
            case SET_OPERATOR -> Nodes.at(nodes, start + 1, "ALL", "DISTINCT") ? 2 : 1;
            default -> 1;
        };
    }

    /** The clause that starts here, where a statement or a query can. */
    private Clause.@Nullable Type opening(int i) {
        Node node = nodes.get(i);
        return node.isParenthesised()
                ? Clause.Type.PARENTHESISED
                : node.is("WITH") ? Clause.Type.WITH : VERBS.get(node.word());
    }

    private Clause.@Nullable Type at(int i) {
        Node node = nodes.get(i);
        Node before = nodes.get(i - 1);
        if (current == Clause.Type.WITH) {
            boolean follows = node.isParenthesised()
                    ? before.isParenthesised()
                    : !node.is("WITH") && !Nodes.at(nodes, i + 1, "AS") && !before.is("WITH", "RECURSIVE", ",");
            return follows ? opening(i) : null;
        }
        if (current == Clause.Type.SET_OPERATOR
                || (current == Clause.Type.WHEN && before.is("THEN") && node.is("UPDATE", "INSERT", "DELETE"))) {
            return opening(i);
        }
        if ((current == Clause.Type.INSERT || current == Clause.Type.REPLACE || current == Clause.Type.MERGE)
                && !before.is("INTO", ".", "AS")) {
            if (node.is("VALUES")
                    || (node.is("VALUE")
                            && !before.is("SYSTEM", "USER")
                            && Nodes.get(nodes, i + 1).isParenthesised())) {
                return Clause.Type.VALUES;
            }
            if (node.is("SELECT", "WITH", "TABLE") || isQuery(node)) {
                return opening(i);
            }
        }
        return node.form() == Node.Form.WORD && !isName(before, node, Nodes.get(nodes, i + 1))
                ? later(i, before)
                : null;
    }

    private static boolean isName(Node before, Node word, Node after) {
        if (before.is(".", "AS")
                || after.is(".", ",", "=", "<", ">", "<=", ">=", "<>")
                || after.text().isEmpty()) {
            return true;
        }
        // A list may lose its last item to an '@if', and is then still followed by its keyword.
        return word.is("OFFSET", "WINDOW", "QUALIFY", "MINUS", "RETURNING", "FOR", "LOCK")
                && ((before.form() == Node.Form.SIGN && !before.is("*"))
                        || (!word.is("RETURNING")
                                && (BEFORE_A_VALUE.contains(before.word()) || before.is("SELECT", "DISTINCT")))
                        || after.is("FROM", "WHERE", "AS", "IS")
                        || (after.is("IN") && !word.is("LOCK")));
    }

    private Clause.@Nullable Type later(int i, Node before) {
        Node after = Nodes.get(nodes, i + 1);
        return switch (nodes.get(i).word()) {
            case "FROM" ->
                (before.is("DISTINCT") && Nodes.at(nodes, i - 2, "IS", "NOT"))
                                || (after.is("FIRST", "LAST") && Nodes.at(nodes, i + 2, "OVER", "IGNORE", "RESPECT"))
                        ? null
                        : Clause.Type.FROM;
            case "INTO" -> verb.writes() ? null : Clause.Type.INTO;
            case "USING" ->
                current == Clause.Type.MERGE
                                || (verb == Clause.Type.DELETE
                                        && current == Clause.Type.FROM
                                        && !(after.isParenthesised() && !isQuery(after)))
                        ? Clause.Type.USING
                        : null;
            case "SET" -> verb.writes() && !before.is("CHARACTER") ? Clause.Type.SET : null;
            case "WHERE" -> Clause.Type.WHERE;
            case "GROUP" -> after.is("BY") && !before.is("FOR") ? Clause.Type.GROUP_BY : null;
            case "ORDER" -> after.is("BY") && !before.is("FOR") ? Clause.Type.ORDER_BY : null;
            case "HAVING" -> Clause.Type.HAVING;
            case "WINDOW" -> Nodes.at(nodes, i + 2, "AS") ? Clause.Type.WINDOW : null;
            case "QUALIFY" -> Clause.Type.QUALIFY;
            case "LIMIT" -> Clause.Type.LIMIT;
            case "OFFSET" -> after.isName() ? null : Clause.Type.OFFSET;
            case "FETCH" -> after.is("FIRST", "NEXT") ? Clause.Type.FETCH : null;
            case "FOR" -> after.is("UPDATE", "SHARE", "NO", "KEY") ? Clause.Type.LOCK : null;
            case "LOCK" -> Nodes.at(nodes, i + 2, "SHARE") ? Clause.Type.LOCK : null;
            case "UNION", "INTERSECT", "EXCEPT", "MINUS" ->
                after.is("ALL", "DISTINCT", "SELECT", "VALUES", "TABLE", "WITH") || isQuery(after)
                        ? Clause.Type.SET_OPERATOR
                        : null;
            case "ON" -> upsert(i);
            case "WHEN" ->
                verb == Clause.Type.MERGE && Nodes.at(nodes, after.is("NOT") ? i + 2 : i + 1, "MATCHED")
                        ? Clause.Type.WHEN
                        : null;
            case "RETURNING" -> verb.writes() && isLastReturning(i) ? Clause.Type.RETURNING : null;
            default -> null;
        };
    }

    private Clause.@Nullable Type upsert(int i) {
        if (Nodes.at(nodes, i + 1, "DUPLICATE") && Nodes.at(nodes, i + 2, "KEY")) {
            return Clause.Type.ON_DUPLICATE_KEY;
        }
        return Nodes.at(nodes, i + 1, "CONFLICT")
                        && (Nodes.at(nodes, i + 2, "DO", "ON")
                                || Nodes.get(nodes, i + 2).isParenthesised())
                ? Clause.Type.ON_CONFLICT
                : null;
    }

    /** Where the word is not reserved, an earlier one is a column. */
    private boolean isLastReturning(int i) {
        for (int at = i + 1; at < nodes.size(); at++) {
            if (nodes.get(at).is("RETURNING") && !isName(nodes.get(at - 1), nodes.get(at), Nodes.get(nodes, at + 1))) {
                return false;
            }
        }
        return true;
    }
}
