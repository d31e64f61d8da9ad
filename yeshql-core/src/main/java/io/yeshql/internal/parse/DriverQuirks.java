package io.yeshql.internal.parse;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Code;
import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.lex.Token.Kind;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each driver scans the SQL for placeholders again. This keeps it from finding more or fewer than we did. */
final class DriverQuirks {

    private final Code code;
    private final String product;
    private final Set<Lexicon> rules;
    private final boolean flatten;

    DriverQuirks(Code code, Dialect dialect) {
        this.code = code;
        this.product = dialect.product();
        this.rules = dialect.syntax().lexicon();
        this.flatten = rules.contains(Lexicon.BRACES_FLATTEN_COMMENTS) && hasBrace(code);
    }

    private static boolean hasBrace(Code code) {
        for (Token token : code.tokens()) {
            if (token.text().indexOf('{') >= 0) {
                return true;
            }
        }
        return false;
    }

    /** What to send in a token's place, or null to send it as written. The index is the token's, if it is code. */
    @Nullable
    String respell(int i, Token token) {
        if (flatten
                && token.kind() == Kind.COMMENT
                && token.text().indexOf("/*", 2) > 0
                && token.text().startsWith("/*")) {
            String text = token.text();
            return "/*" + text.substring(2, text.length() - 2).replace('/', ' ') + "*/";
        }
        if (token.kind() == Kind.DASH_COMMENT && rules.contains(Lexicon.DASHES_NEED_SPACE)) {
            // We take a ruler on a line of its own for a comment, where the database would see minus signs.
            String text = token.text();
            return text.length() > 2 && text.charAt(2) > ' ' ? "-- " + text.substring(3) : null;
        }
        if (token.is('?')) {
            if (!rules.contains(Lexicon.QUESTION_OPERATORS)) {
                throw QuestionMarks.bare(token);
            }
            return QuestionMarks.asOperator(code, i);
        }
        if (token.isCode() && rules.contains(Lexicon.NAMED_PLACEHOLDERS)) {
            refuseNamedPlaceholder(i, token);
        }
        return respell(token);
    }

    /** What the database gets for a token, where there are no placeholders. */
    static String sql(Token token) {
        String respelt = respell(token);
        return respelt == null ? token.text() : respelt;
    }

    /** As the method of an instance, for what does not depend on its neighbours. Quotes and comments keep their length and meaning. */
    private static @Nullable String respell(Token token) {
        return switch (token.kind()) {
            case GAP -> " ";
            case SPACE -> plainSpaces(token);
            case ESCAPED_COLON -> ":";
            // Some drivers take the three characters for a whole comment.
            case COMMENT ->
                token.text().startsWith("/*/") ? "/* " + token.text().substring(3) : null;
            case LITERAL -> "Ee".indexOf(token.first()) >= 0 ? escapeString(token.text()) : null;
            default -> null;
        };
    }

    /** Text pasted from a web page has no-break spaces, which databases take for letters. */
    private static @Nullable String plainSpaces(Token spaces) {
        boolean plain = spaces.first() < 0x80;
        for (int at = spaces.start() + 1; plain && at < spaces.end(); at++) {
            plain = spaces.source().text().charAt(at) < 0x80;
        }
        return plain ? null : " ".repeat(spaces.end() - spaces.start());
    }

    /**
     * For its driver an escape string ends at the first quote with no backslash, and what follows is a plain string. So a
     * quote is sent with a backslash in the first piece, and doubled in pieces that continue it on later lines.
     */
    private static String escapeString(String written) {
        char[] sent = written.toCharArray();
        char escape = '\\';
        boolean inside = true;
        for (int i = 2; i < sent.length - 1; i++) {
            char c = sent[i];
            if (!inside) {
                inside = c == '\'';
                i = c == '-' ? written.indexOf('\n', i) : i;
            } else if ((c == '\\' || c == '\'') && sent[i + 1] == '\'') {
                sent[i++] = escape;
            } else if (c == '\\') {
                i++;
            } else if (c == '\'') {
                inside = false;
                escape = '\'';
            }
        }
        return new String(sent);
    }

    /** It would take the value meant for the next parameter, and leave the last one NULL. */
    private void refuseNamedPlaceholder(int i, Token token) {
        if (token.kind() == Kind.WORD && token.first() == '$') {
            throw QuestionMarks.bare(token);
        }
        Token next = code.get(i + 1);
        if ((token.isAnyOf("@:") || token.kind() == Kind.ESCAPED_COLON) && code.touchesNext(i) && next.isName()) {
            throw new Mistake(
                    token.at(),
                    product + " would take '" + DriverQuirks.sql(token) + next.text()
                            + "' for a placeholder of its own; a parameter is"
                            + " a colon and a name, with a space or a sign before it");
        }
    }
}
