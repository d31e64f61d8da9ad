package io.yeshql.internal.lex;

/** The classes of characters that headers and SQL share. */
public final class Characters {

    private Characters() {}

    /** Within a line. Includes what editors and web pages leave behind: no-break and zero-width spaces. */
    public static boolean isSpace(char c) {
        if (c < 0x80) {
            // The four separators count, since String.strip() takes them for spaces.
            return c == ' ' || c == '\t' || c == '\f' || c == 0x0B || (c >= 0x1C && c <= 0x1F);
        }
        return Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
    }

    public static int skipSpaces(String text, int from, int limit) {
        int at = from;
        while (at < limit && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    public static boolean startsName(int c) {
        if (c < 0x80) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
        }
        return Character.isUnicodeIdentifierStart(c) && Character.isJavaIdentifierStart(c);
    }

    public static boolean continuesName(int c) {
        if (c < 0x80) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= '0' && c <= '9');
        }
        return Character.isUnicodeIdentifierPart(c)
                && Character.isJavaIdentifierPart(c)
                && !Character.isIdentifierIgnorable(c);
    }

    /** The end of the identifier that starts here, which is here if none does. */
    public static int endOfName(String text, int from, int limit) {
        int at = from;
        while (at < limit) {
            char unit = text.charAt(at);
            int c = unit < 0x80 ? unit : text.codePointAt(at);
            if (!(at == from ? startsName(c) : continuesName(c))) {
                break;
            }
            at += c == unit ? 1 : 2;
        }
        return at;
    }

    /** As {@link #endOfName}, for identifiers joined by dots. */
    public static int endOfPath(String text, int from, int limit) {
        int end = endOfName(text, from, limit);
        while (end > from && end + 1 < limit && text.charAt(end) == '.' && startsName(text.codePointAt(end + 1))) {
            end = endOfName(text, end + 1, limit);
        }
        return end;
    }

    public static int endOfLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
