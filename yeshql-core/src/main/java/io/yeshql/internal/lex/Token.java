package io.yeshql.internal.lex;

import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;

/**
 * A stretch of the source that the lexer takes as one thing.
 *
 * @param first its first character, which settles most comparisons without a look at the text
 */
public record Token(Kind kind, Source source, int start, int end, char first) {

    public Token(Kind kind, Source source, int start, int end) {
        this(kind, source, start, end, start < end ? source.text().charAt(start) : ' ');
    }

    public enum Kind {
        /** Within a line. */
        SPACE(false),
        NEWLINE(false),
        /** From {@code --} to the end of the line: the only comment that the language itself reads. */
        DASH_COMMENT(false),
        /** A block comment, or a line comment of one dialect. */
        COMMENT(false),
        /** A space that the user did not write, which keeps two tokens apart. */
        GAP(false),
        /** Opens an optional part; the token covers the parameter that is tested. */
        IF(false),
        /** Opens the part that takes the place of the one just ended; it covers the same parameter. */
        ELSE(false),
        END(false),
        WORD(true),
        QUOTED_NAME(true),
        /** A string, or a comment that the database executes. */
        LITERAL(true),
        PARAMETER(true),
        ESCAPED_COLON(true),
        /** One character. */
        SYMBOL(true),
        /** The opening of a quote or comment that never ends. */
        UNCLOSED(true);

        private final boolean code;

        Kind(boolean code) {
            this.code = code;
        }
    }

    /** Whether it means something to the database. */
    public boolean isCode() {
        return kind.code;
    }

    public boolean isBlank() {
        return kind == Kind.SPACE || kind == Kind.NEWLINE || kind == Kind.GAP;
    }

    public boolean isMarker() {
        return kind == Kind.IF || kind == Kind.ELSE || kind == Kind.END;
    }

    public boolean isName() {
        return kind == Kind.WORD || kind == Kind.QUOTED_NAME;
    }

    public boolean is(char symbol) {
        return kind == Kind.SYMBOL && first == symbol;
    }

    public boolean isAnyOf(String symbols) {
        return kind == Kind.SYMBOL && symbols.indexOf(first) >= 0;
    }

    public boolean is(String keyword) {
        return kind == Kind.WORD
                && end - start == keyword.length()
                && (first | ' ') == (keyword.charAt(0) | ' ')
                && source.text().regionMatches(true, start, keyword, 0, end - start);
    }

    public boolean isAnyOf(Keywords keywords) {
        return kind == Kind.WORD && keywords.contains(this);
    }

    public String text() {
        return source.text().substring(start, end);
    }

    public Location at() {
        return source.at(start);
    }

    /** An empty token of another kind at the same place. */
    public Token mark(Kind other) {
        return new Token(other, source, start, start);
    }
}
