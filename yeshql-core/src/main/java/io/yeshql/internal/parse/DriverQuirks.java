package io.yeshql.internal.parse;

import java.util.Set;

import org.jspecify.annotations.Nullable;

import io.yeshql.internal.parse.Token.Kind;

/** Each driver scans the SQL for placeholders again. This keeps it from finding more or fewer than we did. */
final class DriverQuirks {

    private DriverQuirks() {}

    /** What to send in a token's place, or null to send it as written. The index is the token's, if it is code. */
    static @Nullable String respell(Code code, int i, Token token, Set<Lexicon> rules) {
        if (token.is('?')) {
            if (!rules.contains(Lexicon.QUESTION_OPERATORS)) {
                throw QuestionMarks.bare(token);
            }
            return QuestionMarks.asOperator(code, i);
        }
        if (token.isCode() && rules.contains(Lexicon.NAMED_PLACEHOLDERS)) {
            refuseNamedPlaceholder(code, i, token);
        }
        return token.kind() == Kind.GAP || token.kind() == Kind.ESCAPED_COLON ? token.sql() : null;
    }

    /** It would take the value meant for the next parameter, and leave the last one NULL. */
    private static void refuseNamedPlaceholder(Code code, int i, Token token) {
        if (token.kind() == Kind.WORD && token.source().text().charAt(token.start()) == '$') {
            throw QuestionMarks.bare(token);
        }
        Token next = code.get(i + 1);
        if ((token.isAnyOf("@:") || token.kind() == Kind.ESCAPED_COLON) && code.touchesNext(i) && next.isName()) {
            throw new Mistake(
                    token.start(),
                    "SQLite would take '" + token.sql() + next.text() + "' for a placeholder of its own; a parameter is"
                            + " a colon and a name, with a space or a sign before it");
        }
    }
}
