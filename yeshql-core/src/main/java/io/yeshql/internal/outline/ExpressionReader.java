package io.yeshql.internal.outline;

import io.yeshql.internal.outline.Expression.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the nodes of one expression by precedence. What it does not know becomes an unknown around what it does. */
final class ExpressionReader {
    /** A higher tree is an unknown, which bounds all recursion over expressions. */
    private static final int HIGHEST = 200;

    private final List<Node> nodes;
    private final Scope scope;
    private int depth;
    private int at;

    private ExpressionReader(List<Node> nodes, Scope scope, int depth) {
        this.nodes = nodes;
        this.scope = scope;
        this.depth = depth;
    }

    static Expression read(List<Node> nodes, Scope scope) {
        return new ExpressionReader(nodes, scope, 0).whole();
    }

    private Expression inner(List<Node> part) {
        return new ExpressionReader(part, scope, depth).whole();
    }

    private List<Expression> list(List<Node> part) {
        List<Expression> items = new ArrayList<>();
        for (List<Node> item : Nodes.splitAtCommas(part)) {
            items.add(inner(item));
        }
        return items;
    }

    private Expression whole() {
        List<Expression> pieces = new ArrayList<>();
        while (at < nodes.size()) {
            pieces.add(binding(0));
        }
        return pieces.size() == 1 ? pieces.get(0) : made(Form.UNKNOWN, "", pieces, 0);
    }

    private Expression made(Form form, String name, List<Expression> operands, int start) {
        at = Math.min(at, nodes.size());
        return new Expression(form, name, operands, nodes.subList(Math.min(start, at), at), scope, List.of());
    }

    private boolean take(String word) {
        boolean seen = Nodes.get(nodes, at).is(word);
        at += seen ? 1 : 0;
        return seen;
    }

    /** The expression here whose operators bind at least so tightly. */
    private Expression binding(int least) {
        int start = at;
        int outside = depth;
        if (at >= nodes.size() || ++depth > HIGHEST) {
            at = nodes.size();
            depth = outside;
            return made(Form.UNKNOWN, "", List.of(), start);
        }
        Expression left = suffixed(primary(), start);
        while (true) {
            List<String> words = Operators.at(nodes, at);
            String operator = String.join(" ", words);
            int precedence = Operators.precedence(operator);
            if (precedence < least) {
                depth = outside;
                return left;
            }
            at += words.size();
            left = made(Form.OPERATOR, operator, operands(left, operator, precedence), start);
            left = ++depth > HIGHEST ? made(Form.UNKNOWN, "", List.of(), start) : left;
        }
    }

    private List<Expression> operands(Expression left, String operator, int precedence) {
        List<Expression> operands = new ArrayList<>(List.of(left));
        String plain = Operators.positive(operator);
        Node next = Nodes.get(nodes, at);
        if (plain.equals("IN") && next.isParenthesised() && !Clauses.isQuery(next)) {
            at++;
            operands.addAll(list(next.children()));
        } else if (plain.equals("BETWEEN")) {
            take("SYMMETRIC");
            operands.add(binding(precedence + 1));
            if (take("AND")) {
                operands.add(binding(precedence + 1));
            }
        } else if (!Operators.isNullTest(operator)) {
            boolean chains = precedence == 1 || precedence == 2;
            do {
                operands.add(binding(precedence + 1));
            } while ((chains && take(operator)) || (Operators.isPattern(operator) && take("ESCAPE")));
        }
        return operands;
    }

    /** Casts, subscripts and fields. */
    private Expression suffixed(Expression value, int start) {
        Expression whole = value;
        while (depth++ < HIGHEST) {
            Node next = Nodes.get(nodes, at);
            if (take("::")) {
                int type = at;
                at = endOfType(at);
                whole = made(Form.CAST, Nodes.text(nodes.subList(type, at)), List.of(whole), start);
            } else if (next.form() == Node.Form.GROUP && !next.isParenthesised()) {
                at++;
                whole = made(Form.UNKNOWN, "", List.of(whole, inner(next.children())), start);
            } else if (take(".")) {
                at++;
                whole = made(Form.UNKNOWN, "", List.of(whole), start);
            } else {
                break;
            }
        }
        depth--;
        return whole;
    }

    private int endOfType(int start) {
        int end = Nodes.endOfPath(nodes, start);
        while (end > start
                && (Nodes.get(nodes, end).form() == Node.Form.GROUP
                        || Nodes.at(nodes, end, "PRECISION", "VARYING", "ARRAY")
                        || (Nodes.at(nodes, end, "WITH", "WITHOUT") && Nodes.at(nodes, end + 2, "ZONE")))) {
            end += Nodes.at(nodes, end, "WITH", "WITHOUT") ? 3 : 1;
        }
        return end;
    }

    private Expression primary() {
        int start = at;
        Node node = nodes.get(at++);
        return switch (node.form()) {
            case PLACEHOLDER -> made(Form.PLACEHOLDER, "", List.of(), start);
            case NUMBER, STRING -> made(Form.LITERAL, "", List.of(), start);
            case GROUP -> group(node, start);
            case SIGN ->
                node.is("*")
                        ? made(Form.COLUMN, "*", List.of(), start)
                        : Operators.precedence(node.text()) > 0
                                ? made(Form.OPERATOR, node.text(), List.of(binding(Operators.PREFIX)), start)
                                : made(Form.UNKNOWN, "", List.of(), start);
            case WORD, QUOTED_NAME -> word(node, start);
        };
    }

    private Expression group(Node group, int start) {
        if (Clauses.isQuery(group)) {
            return new Expression(Form.QUERY, "", List.of(), nodes.subList(start, at), scope, scope.nested(group));
        }
        List<Expression> items = list(group.children());
        if (!group.isParenthesised()) {
            return made(Form.ARRAY, "", items, start);
        }
        return items.size() == 1 ? items.get(0) : made(Form.ROW, "", items, start);
    }

    private Expression word(Node node, int start) {
        Node next = Nodes.get(nodes, at);
        String word = node.word();
        switch (word) {
            case "NOT" -> {
                return made(Form.OPERATOR, word, List.of(binding(Operators.NOT)), start);
            }
            case "NULL", "TRUE", "FALSE", "DEFAULT" -> {
                return made(Form.LITERAL, word, List.of(), start);
            }
            case "CASE" -> {
                return caseOf(start);
            }
            default -> {}
        }
        if (word.equals("ARRAY") && next.form() == Node.Form.GROUP && !next.isParenthesised()) {
            return group(nodes.get(at++), start);
        }
        if (word.equals("BINARY") && (next.isName() || next.isPlaceholder()) && Operators.precedence(next.word()) < 0) {
            return made(Form.CAST, node.text(), List.of(binding(Operators.PREFIX)), start);
        }
        if (word.equals("INTERVAL") && next.form() != Node.Form.SIGN && Operators.precedence(next.word()) < 0) {
            return interval(start);
        }
        int literal = endOfType(start);
        if (Nodes.get(nodes, literal).form() == Node.Form.STRING
                && !next.isParenthesised()
                && !node.is("DISTINCT", "FROM", "WHERE", "BY")) {
            at = literal + 1;
            return made(Form.LITERAL, word, List.of(), start);
        }
        at = Nodes.endOfPath(nodes, start);
        if (Nodes.get(nodes, at).isParenthesised()) {
            return call(nodes.get(at - 1).word(), nodes.get(at++), start);
        }
        if (Nodes.at(nodes, at, ".") && Nodes.at(nodes, at + 1, "*")) {
            at += 2;
        }
        return made(Form.COLUMN, nodes.get(at - 1).name(), List.of(), start);
    }

    private Expression interval(int start) {
        Expression amount = binding(Operators.PREDICATE + 1);
        do {
            String unit = Nodes.get(nodes, at).word();
            at += Stream.of("MICROSECOND", "SECOND", "MINUTE", "HOUR", "DAY", "WEEK", "MONTH", "QUARTER", "YEAR")
                            .anyMatch(unit::startsWith)
                    ? 1
                    : 0;
        } while (take("TO"));
        return made(Form.CALL, "INTERVAL", List.of(amount), start);
    }

    private Expression call(String function, Node group, int start) {
        List<Node> inside = group.children();
        int type = function.equals("CONVERT") ? Nodes.find(inside, 0, ",") : Nodes.find(inside, 0, "AS");
        if ((function.equals("CAST") || function.equals("CONVERT")) && type < inside.size()) {
            return made(
                    Form.CAST,
                    Nodes.text(Nodes.from(inside, type + 1)),
                    List.of(inner(inside.subList(0, type))),
                    start);
        }
        List<Expression> operands = Clauses.isQuery(group)
                ? new ArrayList<>(List.of(group(group, at - 1)))
                : list(Nodes.from(inside, Nodes.at(inside, 0, "DISTINCT", "ALL") ? 1 : 0));
        while (Nodes.at(nodes, at, "FILTER", "OVER", "WITHIN", "AGAINST") && at + 1 < nodes.size()) {
            int suffix = at;
            at += Nodes.at(nodes, at, "WITHIN") ? 3 : 2;
            List<Node> clause = Nodes.get(nodes, at - 1).children();
            operands.add(made(
                    Form.UNKNOWN,
                    nodes.get(suffix).word(),
                    List.of(inner(Nodes.from(clause, Nodes.at(clause, 0, "WHERE") ? 1 : 0))),
                    suffix));
        }
        return function.equals("ROW")
                ? made(Form.ROW, "", operands, start)
                : made(Form.CALL, function, operands, start);
    }

    private Expression caseOf(int start) {
        List<Expression> operands = new ArrayList<>();
        boolean simple = !Nodes.at(nodes, at, "WHEN");
        if (simple) {
            operands.add(binding(0));
        }
        boolean whole = Nodes.at(nodes, at, "WHEN");
        while (take("WHEN")) {
            operands.add(binding(0));
            whole &= take("THEN");
            operands.add(binding(0));
        }
        operands.add(take("ELSE") ? binding(0) : made(Form.UNKNOWN, "", List.of(), at));
        whole &= take("END");
        return made(whole ? Form.CASE : Form.UNKNOWN, simple ? Expression.SIMPLE_CASE : "", operands, start);
    }
}
