package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.build.internal.dialect.postgresql.PlanEvidence.Trail;
import io.yeshql.build.internal.nullness.Certainties;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import java.util.List;
import java.util.Set;

/** The expressions known to give no NULL, as a plan prints them: every operation in parentheses, every cast spelled out. */
final class PlanExpression {

    private static final String[] OPERATORS = {
        "+", "-", "*", "/", "%", "||", "=", "<>", "<", ">", "<=", ">=", "AND", "OR"
    };
    private static final String[] FUNCTIONS = {"lower", "upper", "length", "btrim", "abs", "round"};
    private static final String[] AGGREGATES = {"sum", "min", "max", "avg", "bool_and", "bool_or"};
    private static final Set<String> SIMPLE_TYPES = Set.of(
            "smallint",
            "integer",
            "bigint",
            "numeric",
            "real",
            "double",
            "text",
            "character",
            "bpchar",
            "boolean",
            "date",
            "timestamp",
            "interval");

    private final PlanEvidence evidence;
    private final PlanNode node;

    PlanExpression(PlanEvidence evidence, PlanNode node) {
        this.evidence = evidence;
        this.node = node;
    }

    /** A column of such a name would be printed in quotes. */
    static boolean isConstantWord(Node token) {
        return token.is("true", "false", "CURRENT_DATE", "CURRENT_TIMESTAMP", "LOCALTIMESTAMP");
    }

    /** Whether what this step computes cannot be NULL. */
    boolean nonNull(List<Node> tokens, boolean mustBeSimple) {
        if (tokens.isEmpty()) {
            return false;
        }
        Node first = tokens.get(0);
        if (tokens.size() == 1) {
            return first.isParenthesised()
                    ? operation(first.children())
                    : first.form() == Node.Form.NUMBER || isConstantWord(first);
        }
        if (tokens.get(1).is("::")) {
            boolean simple = tokens.size() > 2
                    && SIMPLE_TYPES.contains(tokens.get(2).text())
                    && tokens.stream().noneMatch(token -> token.form() == Node.Form.GROUP && !token.isParenthesised());
            return first.form() == Node.Form.STRING
                    ? simple || !mustBeSimple
                    : simple && first.isParenthesised() && operand(first.children());
        }
        Trail trail = mustBeSimple ? Trail.SIMPLE_TYPE : Trail.ANY_TYPE;
        if (first.is("CASE")) {
            return allBranches(tokens, trail);
        }
        return tokens.get(1).isParenthesised() && call(tokens, trail);
    }

    /** Parentheses around anything else refer to an input that was not found. */
    private boolean operation(List<Node> tokens) {
        int size = tokens.size();
        if (Nodes.at(tokens, size - 1, "NULL")
                && (Nodes.at(tokens, size - 2, "IS")
                        || (Nodes.at(tokens, size - 2, "NOT") && Nodes.at(tokens, size - 3, "IS")))) {
            return true;
        }
        int operator = Nodes.find(tokens, 1, OPERATORS);
        return operator < size
                && Nodes.find(tokens, operator + 1, OPERATORS) == size
                && operand(tokens.subList(0, operator))
                && operand(tokens.subList(operator + 1, size));
    }

    private boolean call(List<Node> tokens, Trail trail) {
        Node name = tokens.get(0);
        List<Node> inside = tokens.get(1).children();
        List<List<Node>> arguments = Nodes.splitAtCommas(inside);
        if (node.is("Aggregate", "WindowAgg") && Certainties.isCount(tokens)) {
            return true;
        }
        if (tokens.size() > 2) {
            return node.is("WindowAgg")
                    && name.is("row_number", "rank", "dense_rank")
                    && tokens.get(2).is("OVER");
        }
        if (name.is("COALESCE")) {
            return arguments.stream().anyMatch(argument -> evidence.expression(node, argument, trail));
        }
        if (name.is(AGGREGATES)) {
            // A group has at least one row; a table as a whole, and a subtotal over it, may have none.
            boolean grouped = node.is("Aggregate")
                    && !node.get("Group-Key").isEmpty()
                    && node.get("Grouping-Sets").isEmpty();
            return grouped && operand(Nodes.at(inside, 0, "DISTINCT") ? inside.subList(1, inside.size()) : inside);
        }
        return (name.is("now") && inside.isEmpty())
                || (name.is(FUNCTIONS) && arguments.stream().allMatch(this::operand));
    }

    /** The plan always prints the ELSE. */
    private boolean allBranches(List<Node> tokens, Trail trail) {
        int depth = 0;
        int start = -1;
        for (int i = 0; i < tokens.size(); i++) {
            Node token = tokens.get(i);
            if (depth == 1 && token.is("WHEN", "ELSE", "END")) {
                if (start >= 0 && !evidence.expression(node, tokens.subList(start, i), trail)) {
                    return false;
                }
                start = -1;
            }
            if (depth == 1 && token.is("THEN", "ELSE")) {
                start = i + 1;
            }
            depth += token.is("CASE") ? 1 : token.is("END") ? -1 : 0;
            if (depth == 0) {
                return i == tokens.size() - 1;
            }
        }
        return false;
    }

    private boolean operand(List<Node> tokens) {
        return evidence.expression(node, tokens, Trail.SIMPLE_TYPE);
    }
}
