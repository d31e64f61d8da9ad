package io.yeshql.internal.parse;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Characters;
import io.yeshql.internal.lex.Lexicon;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.text.Source;
import java.util.List;

/** Explains a quote or comment that never ends, and finds where to read on. */
final class UnclosedQuotes {

    private UnclosedQuotes() {}

    /**
     * The last token is the unclosed one. But a stray quote pairs up with the next one, often in a later query, so
     * an earlier quote that swallowed a header is the better place to point at.
     */
    static Mistake mistake(List<Token> sql) {
        Token culprit = sql.get(sql.size() - 1);
        for (Token token : sql) {
            if (token.isCode() && nextHeader(token.source(), token.start(), token.end()) < token.end()) {
                culprit = token;
                break;
            }
        }
        String what = culprit.text().startsWith("/*") ? "comment" : "quote";
        return new Mistake(
                culprit.start(),
                "this " + what + " is never closed\nIf your database reads it differently, name the database above"
                        + " the first query, as in '-- @dialect " + withOtherQuotes() + "'.");
    }

    /** Backslashes are the usual reason. */
    private static String withOtherQuotes() {
        return Dialect.all().stream()
                .filter(dialect -> dialect.syntax().lexicon().contains(Lexicon.BACKSLASH_ESCAPES))
                .findFirst()
                .orElseThrow()
                .id();
    }

    /** The line break before the next line that looks like a header, else the limit. */
    static int nextHeader(Source source, int from, int limit) {
        String text = source.text();
        for (int at = from; at < limit; at++) {
            if (text.charAt(at) == '\n') {
                int start = Characters.skipSpaces(text, at + 1, limit);
                Token line = new Token(Token.Kind.DASH_COMMENT, source, start, Characters.endOfLine(text, start));
                if (text.startsWith("--", start) && Header.startsNamed(Cursor.in(line))) {
                    return at;
                }
            }
        }
        return limit;
    }
}
