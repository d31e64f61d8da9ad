package io.yeshql.internal.definition;

import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import java.util.List;

/**
 * The words and signs that hold conditions and lists together. Many keywords are names in some database, so each is
 * judged by its neighbours, and is a name in case of doubt: then nothing is changed.
 */
final class Joints {

    private Joints() {}

    /** How tightly it binds: a comma least, then OR, XOR and AND. Zero for what is no connective. */
    static int strength(Node node) {
        return node.is("AND") ? 4 : node.is("XOR") ? 3 : node.is("OR") ? 2 : node.is(",") ? 1 : 0;
    }

    static boolean isLogical(Node node) {
        return strength(node) > 1;
    }

    /** The clause whose keywords end at this index, as {@code WHERE} or {@code ORDER BY}; else nothing. */
    static String clauseAt(List<Node> nodes, int i) {
        Node before = Nodes.get(nodes, i - 1);
        String word = before.is(".", "AS") ? "" : Nodes.get(nodes, i).word();
        return switch (word) {
            case "WHERE", "HAVING", "SELECT", "LIMIT" -> word;
            case "FROM" -> before.is("DISTINCT") ? "" : word;
            case "BY" -> before.is("ORDER", "GROUP", "PARTITION") ? before.word() + " BY" : "";
            case "UPDATE" -> before.is("KEY") && Nodes.at(nodes, i - 2, "DUPLICATE") ? "SET" : "";
            case "CONFLICT" -> before.is("ON") ? word : "";
            case "SET", "QUALIFY", "RETURNING", "VALUES" ->
                before.is("CHARACTER") || expectsValue(nodes, i) ? "" : word;
            default -> "";
        };
    }

    /** Whether a value has to stand at this index, so that no clause can start there. */
    private static boolean expectsValue(List<Node> nodes, int i) {
        Node before = Nodes.get(nodes, i - 1);
        return i > 0
                && ((before.form() == Node.Form.SIGN && !before.is("*"))
                        || isLogical(before)
                        || before.is(
                                "WHERE",
                                "HAVING",
                                "SELECT",
                                "DISTINCT",
                                "FROM",
                                "JOIN",
                                "BY",
                                "ON",
                                "NOT",
                                "WHEN",
                                "THEN",
                                "ELSE",
                                "SET"));
    }

    /** Whether it is a clause of conditions. */
    static boolean filters(String clause) {
        return clause.equals("WHERE") || clause.equals("HAVING") || clause.equals("QUALIFY");
    }

    /** Whether a clause can be left out as a whole. */
    static boolean isOptional(String clause) {
        return filters(clause) || clause.endsWith(" BY");
    }

    /** Whether the first operand of a list or a condition comes after these nodes. */
    static boolean opens(List<Node> nodes) {
        int last = nodes.size() - 1;
        if (last < 0 || Nodes.at(nodes, last - 1, ".", "AS")) {
            return last < 0;
        }
        Node node = nodes.get(last);
        return (!clauseAt(nodes, last).isEmpty() && (last > 0 || !node.is("SET", "QUALIFY", "RETURNING")))
                || node.is("ON", "WHEN", "THEN", "ELSE", "DISTINCT")
                || (node.is("ALL") && Nodes.at(nodes, last - 1, "SELECT"))
                || (last <= 1 && node.is("WITH", "RECURSIVE") && Nodes.at(nodes, 0, "WITH"))
                || (node.isParenthesised() && Nodes.at(nodes, last - 1, "ON") && Nodes.at(nodes, last - 2, "DISTINCT"));
    }

    /**
     * Whether a condition comes after these nodes, and after any NOT that ends them.
     *
     * @param atStart whether one does at the start of their level
     */
    static boolean expectsCondition(List<Node> nodes, boolean atStart) {
        int last = nodes.size() - 1;
        while (Nodes.at(nodes, last, "NOT")) {
            last--;
        }
        Node node = Nodes.get(nodes, last);
        return last < 0
                ? atStart
                : isLogical(node)
                        || filters(clauseAt(nodes, last))
                        || node.is("WHEN")
                        || (node.is("ON") && !Nodes.at(nodes, last - 1, "DISTINCT"));
    }

    /** Whether the list or condition before this index ends there. */
    static boolean closes(List<Node> nodes, int i) {
        Node after = Nodes.get(nodes, i + 1);
        if (i >= nodes.size() || after.is(".")) {
            return i >= nodes.size();
        }
        return switch (nodes.get(i).word()) {
            case "FROM",
                    "WHERE",
                    "HAVING",
                    "LIMIT",
                    "UNION",
                    "INTERSECT",
                    "EXCEPT",
                    "SELECT",
                    "INTO",
                    "ON",
                    "JOIN",
                    "THEN",
                    "WHEN",
                    "ELSE",
                    ";" -> true;
            case "ORDER", "GROUP" -> after.is("BY");
            case "LEFT", "RIGHT", "FULL", "INNER", "CROSS", "NATURAL" ->
                after.is("JOIN", "OUTER", "LEFT", "RIGHT", "FULL", "INNER");
            case "FOR" -> after.is("UPDATE", "SHARE", "NO", "KEY");
            case "FETCH" -> after.is("FIRST", "NEXT");
            case "LOCK" -> Nodes.at(nodes, i + 2, "SHARE");
            case "WINDOW" -> Nodes.at(nodes, i + 2, "AS");
            case "WITH" -> after.is("ROLLUP");
            case "DO" -> after.is("UPDATE", "NOTHING");
            case "INSERT", "MERGE" -> after.is("INTO");
            case "DELETE" -> after.is("FROM") && Nodes.at(nodes, 0, "WITH");
            case "OFFSET", "RETURNING", "QUALIFY", "MINUS", "SET", "UPDATE" -> startsValue(nodes, i + 1);
            default -> false;
        };
    }

    /** Whether a value starts here, and so the word before it is no value itself. */
    private static boolean startsValue(List<Node> nodes, int i) {
        Node node = Nodes.get(nodes, i);
        return node.form() == Node.Form.SIGN
                ? node.is("*") && Nodes.at(nodes, i - 1, "RETURNING")
                : !isLogical(node)
                        && !node.is(
                                "AS", "IS", "IN", "NOT", "LIKE", "ILIKE", "BETWEEN", "ASC", "DESC", "COLLATE", "NULLS",
                                "FROM", "WHERE", "GROUP", "ORDER", "HAVING", "LIMIT", "THEN", "UNION");
    }
}
