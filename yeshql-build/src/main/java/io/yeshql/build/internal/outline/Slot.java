package io.yeshql.build.internal.outline;

import io.yeshql.internal.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What stands around one {@code ?}.
 *
 * @param expectsNull whether the SQL tests it for NULL or has a fallback for that
 * @param wholeList whether it is all that stands in {@code IN (…)}
 * @param wholeArray whether it is all that stands in {@code ANY (…)} or {@code ALL (…)}
 * @param operand whether it is neither compared, cast nor stored, but given to a function or an operator
 * @param assignedTo the column, as written, whose whole new value it is
 */
public record Slot(
        int offset,
        boolean expectsNull,
        boolean wholeList,
        boolean wholeArray,
        boolean operand,
        Optional<Target> assignedTo) {

    /** A column of a table, both as they were written. */
    public record Target(String table, String column) {}

    /** One for each {@code ?}, in order. */
    public static List<Slot> of(String sql, Dialect dialect) {
        List<Token> tokens = Tokenizer.tokens(sql, dialect);
        List<Slot> slots = new ArrayList<>();
        collect(tokens, null, new Assignments(sql, tokens).targets(), slots);
        return slots;
    }

    private static void collect(
            List<Token> tokens, @Nullable Token opener, Map<Integer, Target> targets, List<Slot> slots) {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("?")) {
                int next = Token.at(tokens, i + 1, "::") ? i + 3 : i + 1;
                boolean starts =
                        i == 0 || Token.at(tokens, i - 1, ",", "AND", "OR", "WHERE", "WHEN", "ON", "NOT", "HAVING");
                boolean tested = starts
                        && Token.at(tokens, next, "IS")
                        && Token.at(tokens, Token.at(tokens, next + 1, "NOT") ? next + 2 : next + 1, "NULL");
                boolean hasFallback =
                        starts && opener != null && opener.is("COALESCE", "IFNULL") && Token.at(tokens, next, ",");
                slots.add(new Slot(
                        token.offset(),
                        tested
                                || hasFallback
                                || (Token.at(tokens, i - 2, "DISTINCT") && Token.at(tokens, i - 1, "FROM")),
                        opener != null && opener.is("IN") && tokens.size() == 1,
                        opener != null && opener.is("ANY", "ALL", "SOME") && tokens.size() == 1,
                        !(Token.at(tokens, i + 1, "::", "AS", "=", "<>")
                                || Token.at(tokens, i - 1, "=", "<>", "!=", ">", "@")
                                || (opener != null && opener.is("VALUES", ",", "IN", "ANY", "ALL", "COALESCE"))),
                        Optional.ofNullable(targets.get(token.offset()))));
            } else {
                collect(token.children(), i == 0 ? null : tokens.get(i - 1), targets, slots);
            }
        }
    }
}
