package io.yeshql.build.internal.release;

import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Expression.Form;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the list of texts out of a type such as {@code ENUM('a', 'b')}, or out of a CHECK that stands in for one. */
final class AllowedLabels {

    private AllowedLabels() {}

    static List<String> ofType(Outline type) {
        return Nodes.at(type.nodes(), 0, "ENUM", "SET")
                ? Nodes.get(type.nodes(), 1).children().stream()
                        .filter(node -> node.form() == Node.Form.STRING)
                        .map(AllowedLabels::unquoted)
                        .toList()
                : List.of();
    }

    /** One list for each CHECK in the SQL that limits the column to one. */
    static List<List<String>> ofChecks(Outline sql, String column) {
        List<Node> nodes = Nodes.deep(sql.nodes());
        return IntStream.range(1, nodes.size())
                .filter(i -> nodes.get(i - 1).is("CHECK"))
                .mapToObj(i -> allowed(sql.main().expression(nodes.get(i).children()), column))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<List<String>> allowed(Expression test, String column) {
        List<Expression> operands = test.operands();
        if (test.is(Form.OPERATOR, "AND")) {
            return operands.stream()
                    .flatMap(each -> allowed(each, column).stream())
                    .findFirst();
        }
        if (test.is(Form.OPERATOR, "OR")) {
            return all(operands.stream().map(each -> allowed(each, column)));
        }
        if (!test.is(Form.OPERATOR, "IN", "=", "IS NULL")
                || !bare(operands.get(0)).is(Form.COLUMN)
                || !bare(operands.get(0)).name().equalsIgnoreCase(column)) {
            return Optional.empty();
        }
        return all(operands.stream().skip(1).map(AllowedLabels::literals));
    }

    private static Optional<List<String>> literals(Expression given) {
        Expression value = bare(given);
        if (value.is(Form.CALL, "ANY") || value.is(Form.ARRAY)) {
            return all(value.operands().stream().map(AllowedLabels::literals));
        }
        return value.is(Form.LITERAL)
                ? Optional.of(
                        value.name().equals("NULL")
                                ? List.of()
                                : List.of(
                                        unquoted(value.nodes().get(value.nodes().size() - 1))))
                : Optional.empty();
    }

    private static Optional<List<String>> all(Stream<Optional<List<String>>> parts) {
        List<Optional<List<String>>> lists = parts.toList();
        return lists.contains(Optional.<List<String>>empty())
                ? Optional.empty()
                : Optional.of(lists.stream()
                        .flatMap(Optional::stream)
                        .flatMap(List::stream)
                        .toList());
    }

    private static Expression bare(Expression value) {
        return value.is(Form.CAST) ? bare(value.operands().get(0)) : value;
    }

    /** The content of a string, or a name without its quotes. */
    static String unquoted(Node node) {
        String text = node.text();
        int open = text.indexOf('\'');
        return node.form() == Node.Form.STRING && open >= 0 && open < text.length() - 1
                ? text.substring(open + 1, text.length() - 1).replace("''", "'")
                : node.name();
    }
}
