package io.yeshql.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An expression, as far as its form is known. Parentheses around one leave no trace in the tree.
 *
 * @param name in upper case, an operator ({@code NOT IN}, {@code IS NULL}) or a function; as written, the type of a cast
 * @param nodes all that was written for it
 * @param scope where it stands
 * @param query the branches of a sub-query
 */
public record Expression(
        Form form, String name, List<Expression> operands, List<Node> nodes, Scope scope, List<Scope> query) {
    /** What an expression is. */
    public enum Form {
        PLACEHOLDER,
        COLUMN,
        LITERAL,
        /** IN has the left side and then the items, BETWEEN the left side and both bounds. AND and OR have any number. */
        OPERATOR,
        /** Its arguments, then an unknown operand for each FILTER, WITHIN GROUP or window. */
        CALL,
        CAST,
        /** The operand if it is a simple CASE, each WHEN and its THEN, then the ELSE. {@link #branches} picks the results. */
        CASE,
        ROW,
        ARRAY,
        QUERY,
        /** Its operands are the pieces that could be made out. */
        UNKNOWN
    }

    static final String SIMPLE_CASE = "SIMPLE";

    public boolean is(Form wanted, String... names) {
        return form == wanted && (names.length == 0 || List.of(names).contains(name));
    }

    /** The results of a CASE. Where it has no ELSE, the last is an unknown without nodes. */
    public List<Expression> branches() {
        List<Expression> results = new ArrayList<>();
        for (int i = name.equals(SIMPLE_CASE) ? 2 : 1; i < operands.size(); i += 2) {
            results.add(operands.get(i));
        }
        results.add(operands.get(operands.size() - 1));
        return results;
    }

    /** Whether it is a placeholder or NULL, which have no type of their own. */
    public boolean isUntyped() {
        return form == Form.PLACEHOLDER || nodes.isEmpty() || is(Form.LITERAL, "NULL", "DEFAULT");
    }

    /** Whether it is a comparison, a test, or a logical operator over them. */
    public boolean isCondition() {
        return form == Form.OPERATOR
                && (name.equals("NOT")
                        || (Operators.precedence(name) > 0 && Operators.precedence(name) <= Operators.PREDICATE));
    }

    /** One column of a row or of a sub-query; of anything else the first column is itself. */
    public Optional<Expression> component(int position) {
        List<Expression> parts = form == Form.ROW
                ? operands
                : form == Form.QUERY && !query.isEmpty() ? query.get(0).outputs() : List.of(this);
        for (int i = 0; i < Math.min(position + 1, parts.size()); i++) {
            if (parts.get(i).is(Form.COLUMN, "*")) {
                return position == 0 && parts.size() == 1 ? Optional.of(this) : Optional.empty();
            }
        }
        return position < parts.size() ? Optional.of(parts.get(position)) : Optional.empty();
    }

    @Override
    public String toString() {
        return Nodes.text(nodes);
    }
}
