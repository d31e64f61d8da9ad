package io.yeshql.internal.parse;

import io.yeshql.internal.lex.Characters;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A comment that starts with {@code @} and a word of the language.
 *
 * @param start the offset of the {@code @}
 * @param lines what follows the word, then each continuation line
 */
record Directive(Kind kind, Source source, int start, List<Line> lines) {

    /** Part of a comment line. */
    record Line(int start, int end) {}

    /** Where a directive may stand. */
    enum Place {
        /** On a line of its own, anywhere in the file. */
        ANYWHERE,
        ABOVE_QUERIES,
        ABOVE_QUERIES_OR_HEADER,
        HEADER,
        SQL
    }

    enum Kind {
        USE(Place.ANYWHERE),
        IMPORT(Place.ANYWHERE),
        /** {@code @column table.column}. */
        COLUMN(Place.ANYWHERE),
        ENUM(Place.ANYWHERE),
        ROW(Place.ANYWHERE),
        CHOICE(Place.ANYWHERE),
        FRAGMENT(Place.ANYWHERE),
        TEMPLATE(Place.ABOVE_QUERIES),
        DIALECT(Place.ABOVE_QUERIES_OR_HEADER),
        UNCHECKED(Place.ABOVE_QUERIES_OR_HEADER),
        BUILDER(Place.ABOVE_QUERIES_OR_HEADER),
        /** {@code @column} without a table. */
        OUTPUT(Place.HEADER),
        BATCH(Place.HEADER),
        BULK(Place.HEADER),
        SCAN(Place.HEADER),
        DDL(Place.HEADER),
        TIMEOUT(Place.HEADER),
        IF(Place.SQL),
        ELSE(Place.SQL),
        END(Place.SQL),
        INCLUDE(Place.SQL);

        private final Place place;

        Kind(Place place) {
            this.place = place;
        }

        Place place() {
            return place;
        }

        String word() {
            return this == OUTPUT ? COLUMN.word() : name().toLowerCase(Locale.ROOT);
        }

        /** Files may have its word in their doc. It counts only when well-formed and alone on its line, and is never misspelt. */
        boolean alsoProse() {
            return this == USE || this == COLUMN || this == OUTPUT || isBareWord();
        }

        /** Of those, the ones that take no argument. */
        boolean isBareWord() {
            return this == BUILDER || this == BULK || this == SCAN;
        }

        /** The directive whose {@code @} is at this offset. */
        static @Nullable Kind at(String text, int offset, int limit) {
            if (offset < limit && text.charAt(offset) == '@') {
                int length = Characters.endOfName(text, offset + 1, limit) - offset - 1;
                for (Kind kind : values()) {
                    if (kind != OUTPUT
                            && kind.name().length() == length
                            && text.regionMatches(true, offset + 1, kind.name(), 0, length)) {
                        return kind;
                    }
                }
            }
            return null;
        }
    }

    /** The directive that a comment holds, without continuation lines. */
    static @Nullable Directive in(Token comment) {
        return on(comment.source(), new Line(Cursor.textOf(comment), comment.end()));
    }

    /** The same for a comment that follows SQL, or is part of a fragment. */
    static @Nullable Directive amidSql(Token comment) {
        Directive directive = in(comment);
        return directive == null || directive.kind.alsoProse() ? null : directive;
    }

    private static @Nullable Directive on(Source source, Line line) {
        Kind kind = Kind.at(source.text(), line.start(), line.end());
        if (kind == null) {
            return null;
        }
        List<Line> rest = List.of(new Line(line.start() + 1 + kind.name().length(), line.end()));
        Kind meant = kind.alsoProse() ? ifWellFormed(kind, new Cursor(source, rest)) : kind;
        return meant == null ? null : new Directive(meant, source, line.start(), rest);
    }

    private static @Nullable Kind ifWellFormed(Kind kind, Cursor cursor) {
        if (kind.isBareWord()) {
            return cursor.atEnd() ? kind : null;
        }
        if (!cursor.spaceFollows()) {
            return null;
        }
        if (kind == Kind.USE) {
            return !Options.fileName(cursor).isEmpty() && cursor.atEnd() ? kind : null;
        }
        int names = cursor.sqlPath().size();
        return names == 0 || !cursor.sees("::") ? null : names == 1 ? Kind.OUTPUT : kind;
    }

    Cursor arguments() {
        return new Cursor(source, lines);
    }

    Location at() {
        return source.at(start);
    }

    int end() {
        return lines.get(lines.size() - 1).end();
    }

    /** Takes in the comment lines below that are indented further, if this directive is one that can be long. */
    Directive continued() {
        if (kind.place() != Place.ANYWHERE || kind == Kind.IMPORT || kind.alsoProse()) {
            return this;
        }
        String text = source.text();
        int indent = column(text, start);
        List<Line> all = new ArrayList<>(lines);
        for (int end = end(); end < text.length(); ) {
            int dashes = Characters.skipSpaces(text, end + 1, text.length());
            if (!text.startsWith("--", dashes)) {
                break;
            }
            end = Characters.endOfLine(text, dashes);
            Line line = new Line(Characters.skipSpaces(text, dashes + 2, end), end);
            if (line.start() == end
                    || text.startsWith("---", dashes)
                    || column(text, line.start()) <= indent
                    || standsAlone(line, all.get(all.size() - 1))) {
                break;
            }
            all.add(line);
        }
        return new Directive(kind, source, start, all);
    }

    /** A header or another directive is never swallowed; but a choice may have a constant called NAME. */
    private boolean standsAlone(Line line, Line before) {
        Directive other = on(source, line);
        if (other != null) {
            return other.kind.place() != Place.SQL || kind != Kind.FRAGMENT;
        }
        if (!Header.startsNamed(new Cursor(source, List.of(line)))) {
            return false;
        }
        String above = source.text().substring(before.start(), before.end()).strip();
        return kind != Kind.CHOICE || !(above.endsWith("|") || above.endsWith("="));
    }

    private static int column(String text, int offset) {
        int column = 0;
        for (int at = text.lastIndexOf('\n', offset) + 1; at < offset; at++) {
            char c = text.charAt(at);
            column += c == '\t' ? 4 : c == 0xFEFF ? 0 : 1;
        }
        return column;
    }
}
