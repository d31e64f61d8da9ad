package io.yeshql.internal.parse;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Characters;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.parse.Directive.Line;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Reads the words and signs of a header or directive. Spaces, and the breaks between its lines, are free. */
final class Cursor {

    private final Source source;
    private final String text;
    private final List<Line> lines;
    private int line;
    private int at;
    private int end;
    private int settled = -1;
    private char next;

    Cursor(Source source, List<Line> lines) {
        this.source = source;
        this.text = source.text();
        this.lines = lines;
        this.at = lines.get(0).start();
        this.end = lines.get(0).end();
    }

    static Cursor in(Token comment) {
        return new Cursor(comment.source(), List.of(new Line(textOf(comment), comment.end())));
    }

    /** Where a comment's text starts, after its dashes and spaces. */
    static int textOf(Token comment) {
        String text = comment.source().text();
        int at = comment.start();
        while (at < comment.end() && text.charAt(at) == '-') {
            at++;
        }
        return Characters.skipSpaces(text, at, comment.end());
    }

    /** The offset of what comes next. A further {@code --} starts a remark, which is passed over. */
    int offset() {
        while (settled != at) {
            at = Characters.skipSpaces(text, at, end);
            next = at < end ? text.charAt(at) : '\n';
            if (!atEndOfLine() || line + 1 == lines.size()) {
                settled = at;
            } else {
                moveTo(line + 1, lines.get(line + 1).start());
            }
        }
        return at;
    }

    private boolean atEndOfLine() {
        return at == end || (next == '-' && text.startsWith("--", at));
    }

    Location location() {
        return source.at(offset());
    }

    boolean atEnd() {
        offset();
        return atEndOfLine();
    }

    boolean sees(String sign) {
        return offset() < end && next == sign.charAt(0) && text.startsWith(sign, at);
    }

    boolean take(String sign) {
        boolean seen = sees(sign);
        at += seen ? sign.length() : 0;
        return seen;
    }

    /** Takes a colon that is not half of {@code ::}. */
    boolean takeColon() {
        return !sees("::") && take(":");
    }

    boolean spaceFollows() {
        return at < end && Characters.isSpace(text.charAt(at));
    }

    /** An identifier, or nothing. */
    String name() {
        return upTo(Characters.endOfName(text, offset(), end));
    }

    /** Identifiers joined by dots, or nothing. */
    String path() {
        return upTo(Characters.endOfPath(text, offset(), end));
    }

    /** Letters, digits, underscores and the given signs, or nothing. */
    String word(String signs) {
        int to = offset();
        while (to < end) {
            int c = text.codePointAt(to);
            if (!Characters.continuesName(c) && (signs.indexOf(c) < 0 || text.startsWith("--", to))) {
                break;
            }
            to += Character.charCount(c);
        }
        return upTo(to);
    }

    /** Takes a keyword, in any case, that has a type after it; alone, it is the name of a type. */
    boolean takePrefix(String keyword) {
        int start = offset();

        int startLine = line;
        if (!takeKeyword(keyword)) {
            return false;
        }
        if (seesType()) {
            return true;
        }
        moveTo(startLine, start);
        return false;
    }

    /** Takes a keyword, in any case. */
    boolean takeKeyword(String keyword) {
        boolean seen = offset() < end
                && (next | ' ') == (keyword.charAt(0) | ' ')
                && text.regionMatches(true, at, keyword, 0, keyword.length())
                && Characters.endOfPath(text, at, end) == at + keyword.length();
        at += seen ? keyword.length() : 0;
        return seen;
    }

    boolean seesType() {
        return !atEnd() && (sees("(") || sees("[") || Characters.startsName(text.codePointAt(at)));
    }

    boolean restOfLineHas(String part) {
        return text.substring(at, end).contains(part);
    }

    /** Takes {@code name ::} and gives the name, or takes and gives nothing. */
    String label() {
        int start = offset();
        int startLine = line;
        String name = name();
        if (!name.isEmpty() && take("::")) {
            return name;
        }
        moveTo(startLine, start);
        return "";
    }

    /** A text in single quotes, in which a quote is doubled. */
    String quoted() {
        int start = offset();
        Token token = FileLexer.of(source, end, Dialect.STANDARD).read(start);
        if (token.kind() != Token.Kind.LITERAL) {
            throw new Mistake(start, "this quote is never closed");
        }
        at = token.end();
        return text.substring(start + 1, at - 1).replace("''", "'");
    }

    /** SQL names joined by dots, each as written and so perhaps in quotes; none if no name is next. */
    List<String> sqlPath() {
        List<String> names = new ArrayList<>();
        do {
            int start = offset();
            int close = sees("\"") || sees("`") ? text.indexOf(next, start + 1) : -1;
            String name = close > start + 1 && close < end ? upTo(close + 1) : word("$");
            if (name.isEmpty()) {
                return List.of();
            }
            names.add(name);
        } while (take("."));
        return names;
    }

    /** The remark that ends the line, or nothing. */
    String remark() {
        return take("--") ? upTo(end).strip() : "";
    }

    /** What has not been read, line by line. */
    List<Line> rest() {
        List<Line> rest = new ArrayList<>(lines.subList(line, lines.size()));
        rest.set(0, new Line(Characters.skipSpaces(text, at, end), end));
        return rest;
    }

    void expect(String sign, String example) {
        if (!take(sign)) {
            throw expected("'" + sign + "', as in '" + example + "'");
        }
    }

    void expectEnd() {
        if (!atEnd()) {
            throw expected("the end of the line");
        }
    }

    Mistake expected(String what) {
        if (atEnd()) {
            return new Mistake(source.at(at), "expected " + what);
        }
        int to = Math.max(Characters.endOfName(text, at, end), at + Character.charCount(text.codePointAt(at)));
        return new Mistake(source.at(at), "expected " + what + ", but found '" + text.substring(at, to) + "'");
    }

    private String upTo(int to) {
        String taken = text.substring(at, to);
        at = to;
        return taken;
    }

    private void moveTo(int toLine, int offset) {
        line = toLine;
        at = offset;
        end = lines.get(toLine).end();
    }
}
