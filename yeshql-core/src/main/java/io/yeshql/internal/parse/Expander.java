package io.yeshql.internal.parse;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.lex.Token.Kind;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Carries out the directives within SQL: it puts fragments in their places, and marks where optional parts start and
 * end. A part takes whole lines with their own line breaks, so leaving it out never joins its neighbours.
 */
final class Expander {

    private final Report report;

    private final Map<String, Fragment> fragments = new LinkedHashMap<>();
    private final Set<String> including = new LinkedHashSet<>();
    private final long maxBytes;
    private long room;

    private record Fragment(Source source, List<Directive.Line> lines, Map<Dialect, List<Token>> lexed) {}

    /** An {@code @if} that is not closed yet. The mark is that of its present branch. */
    private record Block(Directive start, Token mark) {}

    Expander(Report report, long maxBytes) {
        this.report = report;

        this.maxBytes = maxBytes;
        this.room = maxBytes - report.source().text().length();
    }

    void add(Directive fragment) {
        Cursor cursor = fragment.arguments();
        Location start = cursor.location();
        String name = cursor.word("-");
        if (name.isEmpty()) {
            throw cursor.expected("a name, as in '@fragment columns = id, name'");
        }
        cursor.expect("=", "@fragment columns = id, name");
        claim(name, new Fragment(fragment.source(), cursor.rest(), new HashMap<>()), start);
    }

    /** Takes on the fragments of a file that this one uses. */
    void addAll(Expander used, Location at) {
        used.fragments.forEach((name, fragment) -> {
            try {
                claim(name, fragment, at);
            } catch (Mistake mistake) {
                mistake.reportTo(report);
            }
        });
    }

    private void claim(String name, Fragment fragment, Location at) {
        Fragment other = fragments.putIfAbsent(name, fragment);
        if (other != null && !other.equals(fragment)) {
            throw new Mistake(
                    at,
                    "there is already a fragment '" + name + "'"
                            + (other.source().equals(at.source()) ? "" : ", in " + other.source()));
        }
    }

    List<Token> expand(List<Token> sql, Dialect dialect) {
        including.clear();
        List<Token> out = new ArrayList<>(sql.size());
        expand(sql, dialect, out);
        return out;
    }

    /** A query and each fragment have lines and blocks of their own, so no {@code @if} reaches out of its text. */
    private void expand(List<Token> tokens, Dialect dialect, List<Token> out) {
        List<Block> open = new ArrayList<>();
        int lineStart = out.size();
        boolean lineHasCode = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Directive directive = token.kind() == Kind.DASH_COMMENT ? Directive.amidSql(token) : null;
            if (directive == null) {
                if (lineHasCode && !token.isCode() && !token.isBlank() && NearMisses.hidesCondition(token)) {
                    throw new Mistake(token.at(), "'@if' is only read at the start of a '--' comment");
                }
                out.add(token);
                lineHasCode = token.kind() != Kind.NEWLINE && (lineHasCode || token.isCode());
                lineStart = token.kind() == Kind.NEWLINE ? out.size() : lineStart;
            } else if (directive.kind() == Directive.Kind.INCLUDE) {
                if (out.size() > lineStart && !out.get(out.size() - 1).isBlank()) {
                    out.add(token.mark(Kind.GAP));
                }
                include(directive, dialect, out);
            } else {
                while (out.size() > lineStart && out.get(out.size() - 1).isBlank()) {
                    out.remove(out.size() - 1);
                }
                boolean wholeLine = lineHasCode && directive.kind() == Directive.Kind.IF;
                if (wholeLine) {
                    out.add(lineStart, condition(directive));
                }
                if (++i < tokens.size() && out.size() > lineStart) {
                    out.add(tokens.get(i));
                }
                if (lineHasCode && directive.kind() == Directive.Kind.ELSE) {
                    throw new Mistake(
                            directive.at(), "'@else' needs a line of its own, in a block between '@if' and '@end'");
                }
                out.addAll(wholeLine ? List.of(token.mark(Kind.END)) : blockMarks(token, directive, open));
                lineStart = out.size();
                lineHasCode = false;
            }
        }
        if (!open.isEmpty()) {
            throw new Mistake(open.get(open.size() - 1).start().at(), "this '@if' has no '-- @end'");
        }
    }

    private List<Token> blockMarks(Token comment, Directive directive, List<Block> open) {
        if (directive.kind() == Directive.Kind.IF) {
            Token mark = condition(directive);
            open.add(new Block(directive, mark));
            return List.of(mark);
        }
        boolean ends = directive.kind() == Directive.Kind.END;
        if (!ends && directive.kind() != Directive.Kind.ELSE) {
            throw new Mistake(directive.at(), "'@" + directive.kind().word() + "' needs a line of its own");
        }
        directive.arguments().expectEnd();
        if (open.isEmpty()) {
            throw new Mistake(
                    directive.at(),
                    (ends ? "this '@end' closes nothing" : "this '@else' is in no block")
                            + "; an '@if' opens a block only when alone on its line");
        }
        Block block = open.remove(open.size() - 1);
        if (ends) {
            return List.of(comment.mark(Kind.END));
        }
        Token test = block.mark();
        if (test.kind() == Kind.ELSE) {
            throw new Mistake(directive.at(), "this block already has an '@else'");
        }
        Token mark = new Token(Kind.ELSE, test.source(), test.start(), test.end());
        open.add(new Block(block.start(), mark));
        return List.of(comment.mark(Kind.END), mark);
    }

    private Token condition(Directive directive) {
        Cursor cursor = directive.arguments();
        Location start = cursor.location();
        String path = cursor.take(":") && !cursor.spaceFollows() ? cursor.path() : "";
        if (path.isEmpty() || !cursor.atEnd() || cursor.restOfLineHas("@")) {
            throw new Mistake(start, "'@if' takes one parameter and nothing else, as in '@if :name'");
        }
        return new Token(Kind.IF, start.source(), start.offset(), start.offset() + 1 + path.length());
    }

    private void include(Directive directive, Dialect dialect, List<Token> out) {
        Cursor cursor = directive.arguments();
        Location start = cursor.location();
        String name = cursor.word("-");
        if (name.isEmpty() || !cursor.atEnd() || cursor.restOfLineHas("@")) {
            throw new Mistake(start, "'@include' takes the name of one fragment and nothing else");
        }
        Fragment fragment = fragments.get(name);
        if (fragment == null) {
            throw new Mistake(start, "unknown fragment '" + name + "'" + report.didYouMean(name, fragments.keySet()));
        }
        if (!including.add(name)) {
            throw new Mistake(
                    start, "fragment '" + name + "' includes itself: " + String.join(" → ", including) + " → " + name);
        }
        if (including.size() > Report.DEEPEST) {
            throw new Mistake(start, "fragments nest at most " + Report.DEEPEST + " deep");
        }
        List<Directive.Line> lines = fragment.lines();
        room -= lines.get(lines.size() - 1).end() - lines.get(0).start() + 1;
        if (room < 0) {
            throw new Mistake(
                    start,
                    "with its fragments in place this file is over " + maxBytes + " bytes (yeshql.max-file-size)");
        }
        List<Token> tokens = fragment.lexed().get(dialect);
        if (tokens == null) {
            tokens = lex(fragment.source(), lines, dialect);
            fragment.lexed().put(dialect, tokens);
        }
        expand(tokens, dialect, out);
        including.remove(name);
    }

    /** The last line gets no line break: that of the {@code @include} follows it. */
    private static List<Token> lex(Source source, List<Directive.Line> lines, Dialect dialect) {
        List<Token> tokens = new ArrayList<>();
        int previousEnd = 0;
        for (Directive.Line line : lines) {
            if (!tokens.isEmpty()) {
                tokens.add(new Token(Kind.NEWLINE, source, previousEnd, previousEnd + 1));
            }
            previousEnd = line.end();
            Directive.Kind bare = Directive.Kind.at(source.text(), line.start(), line.end());
            if (bare != null && bare.place() == Directive.Place.SQL) {
                tokens.add(new Token(Kind.DASH_COMMENT, source, line.start(), line.end()));
                continue;
            }
            for (Token token : FileLexer.tokens(source, line, dialect)) {
                if (token.kind() == Kind.UNCLOSED) {
                    throw new Mistake(token.at(), "in a fragment, a quote or comment ends on the line where it starts");
                }
                if (token.is(';')) {
                    throw new Mistake(token.at(), "a fragment is part of a statement, so it has no ';'");
                }
                if (token.kind() == Kind.DASH_COMMENT && Directive.amidSql(token) == null) {
                    NearMisses.refuseMisspeltDirective(token);
                }
                tokens.add(token);
            }
        }
        return tokens;
    }
}
