package io.yeshql.internal.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a select list or a RETURNING clause.
 *
 * @param value its expression, without the alias
 */
public record Item(List<Node> value, @Nullable Node alias) {
    /** For a column whose expression could not be found. */
    public static final Item UNKNOWN = new Item(List.of(), null);

    private static final Set<String> MODIFIERS = Set.of(
            "ALL",
            "DISTINCT",
            "DISTINCTROW",
            "HIGH_PRIORITY",
            "STRAIGHT_JOIN",
            "SQL_CALC_FOUND_ROWS",
            "SQL_NO_CACHE",
            "SQL_CACHE",
            "SQL_SMALL_RESULT",
            "SQL_BIG_RESULT",
            "SQL_BUFFER_RESULT");
    private static final Set<String> VALUES = Set.of("NULL", "TRUE", "FALSE", "END", "UNKNOWN", "ISNULL", "NOTNULL");
    private static final Set<String> OPERATORS = Set.of(
            "AND",
            "OR",
            "NOT",
            "IS",
            "LIKE",
            "ILIKE",
            "BETWEEN",
            "COLLATE",
            "ZONE",
            "OVER",
            "FROM",
            "TO",
            "ESCAPE",
            "DIV",
            "MOD",
            "XOR",
            "REGEXP",
            "RLIKE",
            "GLOB",
            "MATCH",
            "BINARY",
            "FOR",
            "INTERVAL");

    /** The items of a SELECT or a RETURNING clause. */
    public static List<Item> of(Clause clause) {
        List<Node> list = clause.body();
        List<Item> items = new ArrayList<>();
        for (List<Node> each : Nodes.splitAtCommas(Nodes.from(list, afterModifiers(list)))) {
            items.add(withoutAlias(each));
        }
        return items;
    }

    /** The item behind each of so many columns. Those that stars stand for are counted in from both ends. */
    public static List<Item> behind(List<Item> written, int columns) {
        int[] stars = IntStream.range(0, written.size())
                .filter(i -> written.get(i).isStar())
                .toArray();
        if (stars.length == 0 || written.size() > columns) {
            return written.size() == columns ? written : Collections.nCopies(columns, UNKNOWN);
        }
        int first = stars[0];
        int last = stars[stars.length - 1];
        List<Item> items = new ArrayList<>(written.subList(0, first));
        Item between = last - first + 1 == stars.length ? written.get(first) : UNKNOWN;
        items.addAll(Collections.nCopies(columns - written.size() + last - first + 1, between));
        items.addAll(written.subList(last + 1, written.size()));
        return items;
    }

    static int afterModifiers(List<Node> list) {
        int i = 0;
        while (MODIFIERS.contains(Nodes.get(list, i).word())) {
            i += Nodes.at(list, i + 1, "ON") ? 3 : 1;
        }
        Node count = Nodes.get(list, i + 1);
        boolean top = Nodes.at(list, i, "TOP")
                && (count.form() == Node.Form.NUMBER || count.isPlaceholder() || count.isParenthesised());
        return top ? i + 2 : i;
    }

    private static Item withoutAlias(List<Node> nodes) {
        int size = nodes.size();
        Node last = Nodes.get(nodes, size - 1);
        Node before = Nodes.get(nodes, size - 2);
        if (size > 2 && before.is("AS")) {
            return new Item(nodes.subList(0, size - 2), last);
        }
        boolean bare = size > 1
                && isIdentifier(last)
                && before.form() != Node.Form.SIGN
                && !OPERATORS.contains(before.word())
                && !last.is("PRECISION", "VARYING", "ZONE")
                && !(Nodes.at(nodes, size - 3, "INTERVAL") && !before.isParenthesised());
        return bare ? new Item(nodes.subList(0, size - 1), last) : new Item(nodes, null);
    }

    private static boolean isIdentifier(Node node) {
        return node.isName() && !Character.isDigit(node.text().charAt(0)) && !VALUES.contains(node.word());
    }

    /** {@code *} or {@code books.*}. */
    public boolean isStar() {
        return Nodes.at(value, value.size() - 1, "*");
    }

    /** The column's own name, if the expression is nothing but a column. */
    public Optional<Node> column() {
        return column(value.size());
    }

    /** What the result calls it, where the statement says so: its alias, or the column that it selects or casts. */
    public Optional<Node> label() {
        if (alias != null) {
            return Optional.of(alias);
        }
        return column(Nodes.at(value, value.size() - 2, "::") ? value.size() - 2 : value.size());
    }

    private Optional<Node> column(int end) {
        return end > 0 && Nodes.endOfPath(value, 0) == end && isIdentifier(value.get(0))
                ? Optional.of(value.get(end - 1))
                : Optional.empty();
    }
}
