package io.yeshql.internal.lex;

import io.yeshql.internal.lex.Token.Kind;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tells code from quotes and comments, as one database does. It keeps no state between tokens. */
public final class Lexer {

    private final Source source;
    private final String text;
    private final int limit;
    private final Set<Lexicon> rules;
    private final Directives directives;

    /** The comments that a query file gives a meaning, where a database would read them in its own way. */
    public interface Directives {
        /** For SQL as it is sent. */
        Directives NONE = new Directives() {};

        /** Whether the {@code @} at this offset starts one. */
        default boolean startsAt(String text, int offset, int limit) {
            return false;
        }

        /** Whether this line comment is one, or a header. */
        default boolean holdsOne(Token comment) {
            return false;
        }
    }

    /** Reads nothing from the limit on, which is the end of a line or of the text. */
    public Lexer(Source source, int limit, Syntax syntax, Directives directives) {
        this.source = source;
        this.text = source.text();
        this.limit = limit;
        this.rules = syntax.lexicon();
        this.directives = directives;
    }

    /** The tokens from an offset to the limit. A quote that is never closed is the last. */
    public List<Token> readFrom(int start) {
        List<Token> tokens = new ArrayList<>();
        for (int at = start; at < limit; ) {
            Token token = read(at);
            tokens.add(token);
            at = token.kind() == Kind.UNCLOSED ? limit : token.end();
        }
        return tokens;
    }

    public Token read(int at) {
        char c = text.charAt(at);
        return switch (c) {
            case '\n' -> token(Kind.NEWLINE, at, at + 1);
            case '\'' -> quoted(Kind.LITERAL, at, at, rules.contains(Lexicon.BACKSLASH_ESCAPES));
            case '"' -> quoted(Kind.QUOTED_NAME, at, at, rules.contains(Lexicon.BACKSLASH_ESCAPES));
            case '`' -> backticks(at);
            case '[' -> rules.contains(Lexicon.BRACKET_NAMES) ? until(Kind.QUOTED_NAME, at, at + 1, "]") : symbol(at);
            case '-' -> startsDashComment(at) ? restOfLine(Kind.DASH_COMMENT, at) : symbol(at);
            case '#' -> rules.contains(Lexicon.HASH_COMMENTS) ? restOfLine(Kind.COMMENT, at) : symbol(at);
            case '/' -> slash(at);
            case '$' -> dollar(at);
            case ':' -> colon(at);
            case '\\' -> charAt(at + 1) == ':' ? token(Kind.ESCAPED_COLON, at, at + 2) : symbol(at);
            default -> {
                if (Characters.isSpace(c)) {
                    yield token(Kind.SPACE, at, Characters.skipSpaces(text, at + 1, limit));
                }
                if ((c == 'E' || c == 'e') && charAt(at + 1) == '\'' && rules.contains(Lexicon.ESCAPE_STRINGS)) {
                    yield escapeString(at);
                }
                yield inWord(c) ? word(at) : symbol(at);
            }
        };
    }

    public Token restOfLine(Kind kind, int at) {
        return token(kind, at, Characters.endOfLine(text, at));
    }

    private boolean startsDashComment(int at) {
        if (charAt(at + 1) != '-') {
            return false;
        }
        char next = charAt(at + 2);
        return !rules.contains(Lexicon.DASHES_NEED_SPACE)
                || next <= ' '
                || Characters.isSpace(next)
                || (next == '@' && directives.startsAt(text, at + 2, limit));
    }

    private Token quoted(Kind kind, int start, int opening, boolean backslashEscapes) {
        char quote = text.charAt(opening);
        int at = opening + 1;
        while (at < limit) {
            char c = text.charAt(at);
            if (c == quote && charAt(at + 1) != quote) {
                return token(kind, start, at + 1);
            }
            at += c == quote || (c == '\\' && backslashEscapes) ? 2 : 1;
        }
        return token(Kind.UNCLOSED, start, opening + 1);
    }

    /** A string that follows on a later line continues it, and has its escapes. */
    private Token escapeString(int start) {
        Token string = quoted(Kind.LITERAL, start, start + 1, true);
        while (string.kind() == Kind.LITERAL) {
            boolean newLine = false;
            int at = Characters.skipSpaces(text, string.end(), limit);
            while (at < limit && (text.charAt(at) == '\n' || isPlainComment(at))) {
                newLine = true;
                at = Characters.skipSpaces(text, Characters.endOfLine(text, at) + 1, limit);
            }
            if (!newLine || charAt(at) != '\'') {
                break;
            }
            string = quoted(Kind.LITERAL, start, at, true);
        }
        return string;
    }

    private boolean isPlainComment(int at) {
        return text.startsWith("--", at) && !directives.holdsOne(restOfLine(Kind.DASH_COMMENT, at));
    }

    /**
     * A quote in every dialect, so that a build can read what was written for another. Where operators are
     * free-form a backtick may be part of one, so one that is alone on its line is no error.
     */
    private Token backticks(int start) {
        for (int at = start + 1; at < limit && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == '`') {
                return quoted(Kind.QUOTED_NAME, start, start, false);
            }
        }
        return rules.contains(Lexicon.QUESTION_OPERATORS)
                ? symbol(start)
                : quoted(Kind.QUOTED_NAME, start, start, false);
    }

    private Token slash(int start) {
        if (charAt(start + 1) == '/' && rules.contains(Lexicon.SLASH_COMMENTS)) {
            return restOfLine(Kind.COMMENT, start);
        }
        if (charAt(start + 1) != '*') {
            return symbol(start);
        }
        boolean nests = rules.contains(Lexicon.NESTED_COMMENTS);
        boolean executable = rules.contains(Lexicon.EXECUTABLE_COMMENTS)
                && (text.startsWith("!", start + 2) || text.startsWith("M!", start + 2));
        int depth = 1;
        int at = start + 2;
        while (at < limit && depth > 0) {
            char c = text.charAt(at);
            int change = c == '*' && charAt(at + 1) == '/' ? -1 : nests && c == '/' && charAt(at + 1) == '*' ? 1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        }
        return depth > 0
                ? token(Kind.UNCLOSED, start, start + 2)
                : token(executable ? Kind.LITERAL : Kind.COMMENT, start, at);
    }

    private Token dollar(int start) {
        int end = start + 1;
        if (rules.contains(Lexicon.DOLLAR_TAGS) && (charAt(end) < '0' || charAt(end) > '9')) {
            while (charAt(end) != '$' && inWord(charAt(end))) {
                end++;
            }
        }
        return rules.contains(Lexicon.DOLLAR_QUOTES) && charAt(end) == '$'
                ? until(Kind.LITERAL, start, end + 1, text.substring(start, end + 1))
                : word(start);
    }

    /** Linear, since the first character of a closing tag occurs nowhere inside the tag. */
    private Token until(Kind kind, int start, int from, String closing) {
        for (int at = from; at + closing.length() <= limit; at++) {
            if (text.startsWith(closing, at)) {
                return token(kind, start, at + closing.length());
            }
        }
        return token(Kind.UNCLOSED, start, from);
    }

    private Token colon(int at) {
        int before = at == 0 ? ' ' : text.codePointBefore(at);
        if (before == ':' || before == ']' || Characters.continuesName(before)) {
            return symbol(at);
        }
        int end = Characters.endOfPath(text, at + 1, limit);
        return end > at + 1 ? token(Kind.PARAMETER, at, end) : symbol(at);
    }

    private Token word(int start) {
        int end = start + 1;
        while (end < limit && inWord(text.charAt(end))) {
            end++;
        }
        return token(Kind.WORD, start, end);
    }

    /** Databases take every character outside ASCII for a letter. */
    private static boolean inWord(char c) {
        return (c >= 'a' && c <= 'z') || (c < 0x80 ? Characters.continuesName(c) || c == '$' : !Characters.isSpace(c));
    }

    private char charAt(int at) {
        return at < limit ? text.charAt(at) : '\n';
    }

    private Token symbol(int at) {
        return token(Kind.SYMBOL, at, at + 1);
    }

    private Token token(Kind kind, int start, int end) {
        return new Token(kind, source, start, end);
    }
}
