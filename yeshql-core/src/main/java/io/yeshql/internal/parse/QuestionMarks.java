package io.yeshql.internal.parse;

import io.yeshql.internal.lex.Code;
import io.yeshql.internal.lex.Keywords;
import io.yeshql.internal.lex.Token;

/** Tells operators with a question mark from a placeholder that someone wrote out of JDBC habit. */
final class QuestionMarks {

    private static final Keywords BEFORE_A_VALUE = new Keywords(
            "SELECT WHERE AND OR NOT LIKE ILIKE BETWEEN LIMIT OFFSET WHEN THEN ELSE CASE ON HAVING FROM BY IN");

    private QuestionMarks() {}

    /** What the driver wants for the mark at this index: it doubled, unless the user has doubled it. */
    static String asOperator(Code code, int i) {
        Token before = code.get(i - 1);
        Token after = code.get(i + 1);
        boolean touchesBefore = code.touchesNext(i - 1);
        boolean touchesAfter = code.touchesNext(i);
        if (touchesBefore && before.is('?') && touchesAfter && after.is('?')) {
            throw bare(code.get(i));
        }
        if ((touchesBefore && before.is('?')) || (touchesAfter && after.is('?'))) {
            return "?";
        }
        boolean longer = (touchesAfter && after.isAnyOf("|&-#@~"))
                || (touchesBefore && before.isAnyOf("@^#."))
                || (touchesBefore && touchesAfter && before.is('<') && after.is('>'))
                || code.get(i - 2).is("OPERATOR");
        boolean follows = before.isAnyOf(")]")
                || (before.isCode() && before.kind() != Token.Kind.SYMBOL && !before.isAnyOf(BEFORE_A_VALUE))
                || (before.isName() && code.get(i - 2).is('.'));
        if (longer || (follows && after.isCode() && !after.isAnyOf("),;"))) {
            return "??";
        }
        throw bare(code.get(i));
    }

    /** Whether what follows this token starts a value, and so is no operator between two. */
    static boolean valueFollows(Token token) {
        return token.kind() == Token.Kind.SYMBOL
                ? !token.isAnyOf(")]")
                : token.isAnyOf(BEFORE_A_VALUE) || token.is("RETURNING") || token.is("DISTINCT");
    }

    static Mistake bare(Token placeholder) {
        return new Mistake(
                placeholder.at(),
                "a parameter is a colon and a name; write ':id' in place of '" + placeholder.text() + "'");
    }
}
