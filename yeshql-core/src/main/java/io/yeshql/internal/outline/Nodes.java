package io.yeshql.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Looks through the nodes of one level of brackets. */
public final class Nodes {
    private static final Node NONE = new Node(Node.Form.SIGN, "", -1, -1, -1, List.of());

    private Nodes() {}

    /** Beyond either end there is a node that matches nothing. */
    public static Node get(List<Node> nodes, int index) {
        return index >= 0 && index < nodes.size() ? nodes.get(index) : NONE;
    }

    /** The name before the last dot of a path, such as a column's table; else a node that matches nothing. */
    public static Node qualifier(List<Node> path) {
        return get(path, path.size() - 3);
    }

    /** Whether there is a node at the index, and it is one of these words. */
    public static boolean at(List<Node> nodes, int index, String... words) {
        return get(nodes, index).is(words);
    }

    /** The index of the first of these words from an index on; the size of the list if there is none. */
    public static int find(List<Node> nodes, int from, String... words) {
        int index = from;
        while (index < nodes.size() && !nodes.get(index).is(words)) {
            index++;
        }
        return Math.min(index, nodes.size());
    }

    /** The nodes from an index on, which may lie beyond the end. */
    public static List<Node> from(List<Node> nodes, int index) {
        return nodes.subList(Math.min(index, nodes.size()), nodes.size());
    }

    /** These nodes and all inside them, in the order of the text. */
    public static List<Node> deep(List<Node> nodes) {
        List<Node> all = new ArrayList<>();
        collect(nodes, all);
        return all;
    }

    private static void collect(List<Node> nodes, List<Node> all) {
        for (Node node : nodes) {
            all.add(node);
            collect(node.children(), all);
        }
    }

    public static List<List<Node>> splitAtCommas(List<Node> nodes) {
        List<List<Node>> items = new ArrayList<>();
        for (int start = 0; start < nodes.size(); ) {
            int comma = find(nodes, start, ",");
            items.add(nodes.subList(start, comma));
            start = comma + 1;
        }
        return items;
    }

    /** The end of the dotted name that starts here, which is here if none does. */
    public static int endOfPath(List<Node> nodes, int start) {
        if (!get(nodes, start).isName()) {
            return start;
        }
        int end = start + 1;
        while (at(nodes, end, ".") && get(nodes, end + 1).isName()) {
            end += 2;
        }
        return end;
    }

    /** Whether two runs of nodes say the same, wherever they stand. */
    public static boolean same(List<Node> left, List<Node> right) {
        boolean same = left.size() == right.size();
        for (int i = 0; same && i < left.size(); i++) {
            Node one = left.get(i);
            Node other = right.get(i);
            same = one.form() == other.form()
                    && one.text().equals(other.text())
                    && same(one.children(), other.children());
        }
        return same;
    }

    /** The SQL of these nodes on one line, without comments. */
    public static String text(List<Node> nodes) {
        return text(nodes, Node::text);
    }

    /** The same, with other SQL in the place of each placeholder. */
    public static String text(List<Node> nodes, Function<Node, String> placeholders) {
        StringBuilder sql = new StringBuilder();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            Node before = get(nodes, i - 1);
            sql.append(
                    i > 0 && (before.end() != node.start() || before.isPlaceholder() || node.isPlaceholder())
                            ? " "
                            : "");
            sql.append(node.isPlaceholder() ? placeholders.apply(node) : node.text());
            if (node.form() == Node.Form.GROUP) {
                sql.append(text(node.children(), placeholders)).append(node.isParenthesised() ? ')' : ']');
            }
        }
        return sql.toString();
    }
}
