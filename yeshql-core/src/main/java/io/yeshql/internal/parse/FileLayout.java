package io.yeshql.internal.parse;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Characters;
import io.yeshql.internal.lex.Keywords;
import io.yeshql.internal.lex.Lexer;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.lex.Token.Kind;
import io.yeshql.internal.parse.Directive.Place;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file into its queries, directives and doc. It lexes as it goes, since a header counts only outside quotes
 * and a {@code @dialect} line changes what a quote is.
 */
final class FileLayout {

    /** Each unclosed quote is a scan to the end of the file, so their number is bounded. */
    private static final int MOST_UNCLOSED = 20;

    private static final Keywords VERBS = new Keywords("SELECT INSERT UPDATE DELETE WITH MERGE CALL CREATE");

    private static final String IN_THE_HEADER = "belongs between a query's '-- name:' line and its SQL";

    final List<Section> sections = new ArrayList<>();
    final List<Directive> declarations = new ArrayList<>();
    final List<Token> doc = new ArrayList<>();
    final Map<Directive.Kind, Directive> options = new LinkedHashMap<>();

    FileDefinition.@Nullable Template template;

    Dialect dialect;

    private final Dialect inUse;
    private final Report report;
    private final Source source;
    private final String text;
    private final List<Token> above = new ArrayList<>();
    private Lexer lexer;
    private Section section = new Section();
    private @Nullable Token lastCode;
    private @Nullable Token suspect;
    private int sqlToKeep;
    private int unclosed;
    private boolean lineIsBlank = true;
    private boolean lineHasCode;
    private int lookedAhead;
    private int at;

    FileLayout(Report report, Dialect dialect) {
        this.report = report;
        this.source = report.source();
        this.text = source.text();
        this.inUse = dialect;
        this.dialect = dialect;
        this.lexer = FileLexer.of(source, text.length(), dialect);
    }

    void readAll() {
        while (at < text.length()) {
            step();
        }
        closeSection();
        keepAsFileDoc();
    }

    /** Reads what stands above the first query, which is the same in every dialect. */
    void readTop() {
        while (at < text.length() && aboveQueries()) {
            step();
        }
    }

    private void step() {
        Token token = lineIsBlank ? firstOnLine() : lexer.read(at);
        at = token.end();
        if (token.isBlank()) {
            blank(token);
            return;
        }
        try {
            if (lineIsBlank && isSeparator(token)) {
                at = Characters.endOfLine(text, at);
                closeSection();
            } else if (token.isCode() || leadsCode(token)) {
                code(token);
            } else if (lineHasCode) {
                commentAfterCode(token);
            } else {
                commentLine(token);
            }
        } catch (Mistake mistake) {
            mistake.reportTo(report);
            section.broken |= section.start >= 0;
        }
        lineIsBlank = false;
    }

    /** The language's own lines, rulers and banners are comments even where the database would disagree. */
    private Token firstOnLine() {
        boolean between = !inSql() || (lastCode != null && lastCode.is(';'));
        if (text.startsWith("--", at)) {
            Token line = lexer.restOfLine(Kind.DASH_COMMENT, at);
            if (between || isRuler() || Header.startsNamed(Cursor.in(line))) {
                return line;
            }
        } else if (between && (text.startsWith("#", at) || text.startsWith("//", at))) {
            return lexer.restOfLine(Kind.COMMENT, at);
        }
        return lexer.read(at);
    }

    private boolean isRuler() {
        return text.startsWith("----", at) || text.startsWith("--- ", at) || text.startsWith("---\n", at);
    }

    private void blank(Token token) {
        if (inSql()) {
            section.sql.add(token);
        }
        if (token.kind() == Kind.NEWLINE) {
            if (lineIsBlank) {
                above.add(token.mark(Kind.GAP));
                keepAsFileDoc();
            }
            lineIsBlank = true;
            lineHasCode = false;
        }
    }

    private boolean isSeparator(Token token) {
        if (!text.startsWith(";;;", token.start())) {
            return false;
        }
        int next = Characters.skipSpaces(text, token.start() + 3, text.length());
        return next == text.length() || text.charAt(next) == '\n';
    }

    /** A hint, or a comment on the line of the first SQL, is sent with it. */
    private boolean leadsCode(Token comment) {
        if (inSql() || !text.startsWith("/*", comment.start())) {
            return false;
        }
        int next = Characters.skipSpaces(text, comment.end(), text.length());
        return text.startsWith("/*+", comment.start())
                || (next < text.length() && "\n-/".indexOf(text.charAt(next)) < 0);
    }

    private void code(Token token) {
        if (suspect != null && startsStatement(token)) {
            misspeltHeader(suspect);
        }
        suspect = null;
        if (!inSql() && token.is(';') && section.start < 0) {
            return;
        }
        addSql(token);
        lastCode = token;
        lineHasCode = true;
        if (token.kind() == Kind.UNCLOSED) {
            section.unreadable = true;
            at = ++unclosed < MOST_UNCLOSED ? UnclosedQuotes.nextHeader(source, at, text.length()) : text.length();
            throw UnclosedQuotes.mistake(section.sql);
        }
    }

    private boolean startsStatement(Token token) {
        return lastCode == null || lastCode.is(';') || (token.isAnyOf(VERBS) && !lastCode.is('('));
    }

    private void addSql(Token token) {
        if (!above.isEmpty()) {
            if (inSql()) {
                above.clear();
            } else {
                takeDoc();
            }
        }
        section.cover(token);
        section.sql.add(token);
        sqlToKeep = section.sql.size();
    }

    private void commentAfterCode(Token comment) {
        if (inSql()) {
            addSql(comment);
        }
        Directive directive = Directive.amidSql(comment);
        if (directive == null) {
            NearMisses.refuseMisspeltDirective(comment);
        } else if (directive.kind().place() != Place.SQL) {
            throw new Mistake(directive.start(), "'@" + directive.kind().word() + "' needs a line of its own");
        }
    }

    private void commentLine(Token comment) {
        if (comment.kind() == Kind.DASH_COMMENT) {
            Directive directive = Directive.in(comment);
            if (directive != null && isStray(directive)) {
                // Files from before these words had a meaning may have them anywhere.
                report.warning(
                        directive.start(),
                        "'@" + directive.kind().word() + "' has no effect here; it " + IN_THE_HEADER);
            } else if (directive != null) {
                directive(comment, directive.continued());
                return;
            }
            if (Header.startsNamed(Cursor.in(comment))) {
                openSection(comment);
                return;
            }
            if (resultOrDeclaration(comment)) {
                return;
            }
            NearMisses.refuseMisspeltDirective(comment);
        }
        if (inSql()) {
            section.sql.add(comment);
        }
        if (inHeader()) {
            section.doc.add(comment);
        } else {
            above.add(comment);
        }
        checkProse(comment);
    }

    private boolean resultOrDeclaration(Token comment) {
        Cursor cursor = Cursor.in(comment);
        boolean between = !inSql() || (lastCode != null && lastCode.is(';'));
        if (cursor.take("::")) {
            // In the midst of SQL, '-- ::text' is a cast that has been commented out.
            if (!between && !cursor.spaceFollows()) {
                return false;
            }
            if (!inSql() && section.header == null) {
                takeDoc();
                section.header = comment;
                section.cover(comment);
            } else if (inSql()) {
                openSection(comment);
            } else {
                throw new Mistake(Cursor.textOf(comment), "a result belongs on the '-- name:' line, after the name");
            }
            return true;
        }
        // In the midst of SQL, a line about a property is a comment.
        if (!cursor.take(":") || (inSql() ? cursor.name() : cursor.path()).isEmpty()) {
            return false;
        }
        boolean spaced = cursor.spaceFollows();
        if (!cursor.take("::") || (inSql() && !spaced)) {
            return false;
        }
        if (inSql()) {
            throw misplaced(Cursor.textOf(comment), "a parameter's declaration");
        }
        takeDoc();
        section.declarations.add(comment);
        section.cover(comment);
        return true;
    }

    private void checkProse(Token comment) {
        String name = NearMisses.header(comment);
        if (!name.isEmpty() && NearMisses.hasResult(comment, name)) {
            misspeltHeader(comment);
            return;
        }
        String parameter = inSql() ? "" : NearMisses.declaration(comment);
        if (!parameter.isEmpty() && (inHeader() || name.isEmpty())) {
            throw new Mistake(
                    Cursor.textOf(comment), "this is not a declaration; did you mean '-- :" + parameter + " :: Type'?");
        }
        if (!name.isEmpty() && !inHeader()) {
            suspect = comment;
        }
    }

    private void misspeltHeader(Token comment) {
        report.error(
                Cursor.textOf(comment),
                "this is not a header; did you mean '-- name:" + NearMisses.header(comment) + "'?");
        if (inSql()) {
            closeSection();
        }
        section.cover(comment);
        section.unreadable = true;
        suspect = null;
    }

    private boolean isStray(Directive directive) {
        return directive.kind().isBareWord()
                && (directive.kind().place() == Place.HEADER || !aboveQueries())
                && (inSql() || (section.header == null && nameFollows()));
    }

    /** Whether only comments and blank lines stand between here and a {@code -- name:} line. */
    private boolean nameFollows() {
        for (lookedAhead = Math.max(lookedAhead, at); lookedAhead < text.length(); ) {
            Token token = lexer.read(lookedAhead);
            if (token.isCode() || (token.kind() == Kind.DASH_COMMENT && Header.startsNamed(Cursor.in(token)))) {
                return !token.isCode();
            }
            lookedAhead = token.end();
        }
        return false;
    }

    private void directive(Token comment, Directive directive) {
        at = directive.end();
        Place place = directive.kind().place();
        if (place == Place.SQL) {
            addSql(comment);
        } else if (place == Place.ANYWHERE) {
            keepAsFileDoc();
            declarations.add(directive);
        } else if (place != Place.HEADER && aboveQueries()) {
            keepAsFileDoc();
            setOption(options, directive);
        } else if (place == Place.ABOVE_QUERIES) {
            throw new Mistake(directive.start(), "'@" + directive.kind().word() + "' belongs above the first query");
        } else if (inSql()) {
            throw misplaced(directive.start(), "'@" + directive.kind().word() + "'");
        } else {
            takeDoc();
            section.cover(comment);
            if (directive.kind() == Directive.Kind.OUTPUT) {
                section.columns.add(directive);
            } else {
                setOption(section.directives, directive);
            }
        }
    }

    private void setOption(Map<Directive.Kind, Directive> scope, Directive directive) {
        if (scope.putIfAbsent(directive.kind(), directive) != null) {
            throw new Mistake(directive.start(), "'@" + directive.kind().word() + "' is given twice");
        }
        Cursor cursor = directive.arguments();
        if (directive.kind() == Directive.Kind.TEMPLATE) {
            template = Options.template(cursor);
        } else if (directive.kind() == Directive.Kind.DIALECT) {
            Dialect named = Options.dialect(cursor);
            // The one in use knows how its session is set up.
            boolean meansInUse = named.id().equals(inUse.id())
                    || named.id().equals(inUse.syntax().relative());
            Dialect lexedAs = meansInUse ? inUse : named;
            lexer = FileLexer.of(source, text.length(), lexedAs);
            if (aboveQueries()) {
                dialect = lexedAs;
            } else {
                section.variant = named;
                section.lexedAs = lexedAs;
            }
        } else if (directive.kind() != Directive.Kind.TIMEOUT) {
            cursor.expectEnd();
        }
    }

    private void openSection(Token header) {
        if (section.header == null && !inSql() && section.start >= 0 && !section.unreadable) {
            misplaced(Characters.skipSpaces(text, section.start + 2, text.length()), "this line")
                    .reportTo(report);
            section.unreadable = true;
        }
        closeSection();
        takeDoc();
        section.header = header;
        section.cover(header);
    }

    private void closeSection() {
        if (section.start >= 0) {
            section.sql.subList(sqlToKeep, section.sql.size()).clear();
            sections.add(section);
        }
        if (section.variant != null) {
            lexer = FileLexer.of(source, text.length(), dialect);
        }
        section = new Section();
        sqlToKeep = 0;
        lastCode = null;
        suspect = null;
    }

    private static Mistake misplaced(int offset, String what) {
        return new Mistake(offset, what + " " + IN_THE_HEADER);
    }

    private void takeDoc() {
        section.doc.addAll(above);
        above.clear();
    }

    private void keepAsFileDoc() {
        if (sections.isEmpty() && section.start < 0) {
            doc.addAll(above);
        }
        above.clear();
    }

    /** Whether no query has started yet. */
    boolean aboveQueries() {
        return sections.isEmpty() && section.header == null && !inSql();
    }

    private boolean inHeader() {
        return section.start >= 0 && !inSql();
    }

    private boolean inSql() {
        return !section.sql.isEmpty();
    }
}
