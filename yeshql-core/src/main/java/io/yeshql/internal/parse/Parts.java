package io.yeshql.internal.parse;

import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Code;
import io.yeshql.internal.lex.Keywords;
import io.yeshql.internal.lex.Token;
import io.yeshql.internal.lex.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the parts of one statement from its tokens, and notes which parameters they use. */
final class Parts {

    private static final Keywords SUBQUERIES = new Keywords("SELECT WITH VALUES TABLE");

    private final Code code;
    private final List<Token> tokens;
    private final DriverQuirks quirks;
    private final Parameters parameters;
    private final List<String> tested = new ArrayList<>();
    private int position;
    private int next;
    private int depth;

    Parts(Code code, Dialect dialect, Parameters parameters) {
        this.code = code;
        this.tokens = code.tokens();
        this.quirks = new DriverQuirks(code, dialect);
        this.parameters = parameters;
    }

    /** The parts from where the last call ended up to this position, or to the end of the optional part they are in. */
    List<SqlPart> upTo(int limit) {
        if (++depth > Report.DEEPEST + 1) {
            throw new Mistake(
                    tokens.get(position - 1).at(), "'@if' and IN lists nest at most " + Report.DEEPEST + " deep");
        }
        List<SqlPart> parts = new ArrayList<>();
        Token runStart = null;
        int runEnd = 0;
        while (position < limit && tokens.get(position).kind() != Kind.END) {
            Token token = tokens.get(position);
            SqlPart special = special(token, limit);
            if (runStart != null
                    && (special != null
                            || token.start() != runEnd
                            || !token.source().equals(runStart.source()))) {
                parts.add(text(runStart, runEnd));
                runStart = null;
            }
            if (special == null) {
                runStart = runStart == null ? token : runStart;
                runEnd = token.end();
                advance();
            } else if (special instanceof SqlPart.Placeholder placeholder) {
                add(placeholder, parts);
            } else {
                parts.add(special);
            }
        }
        if (runStart != null) {
            parts.add(text(runStart, runEnd));
        }
        depth--;
        return List.copyOf(parts);
    }

    /** Takes what is not sent as written, or takes nothing and gives null. */
    private @Nullable SqlPart special(Token token, int limit) {
        Kind kind = token.kind();
        if (kind == Kind.IF || kind == Kind.ELSE) {
            return conditional(token, limit);
        }
        if (kind == Kind.PARAMETER) {
            advance();
            return placeholder(token);
        }
        if (kind == Kind.WORD
                && (token.is("IN") || (token.is("NOT") && code.get(next + 1).is("IN")))) {
            return in(token);
        }
        String sql = quirks.respell(next, token);
        if (sql == null) {
            return null;
        }
        advance();
        return new SqlPart.Text(sql, token.at());
    }

    /** A space keeps it from merging with a question mark, and a choice's text from merging with anything. */
    private void add(SqlPart.Placeholder placeholder, List<SqlPart> parts) {
        int i = next - 1;
        boolean choice = parameters.use(placeholder, tested);
        if (code.touchesNext(i - 1)
                && (choice ? !code.get(i - 1).isAnyOf("(,.") : code.get(i - 1).is('?'))) {
            parts.add(new SqlPart.Text(" ", placeholder.at()));
        }
        parts.add(placeholder);
        if (code.touchesNext(i)
                && (choice ? !code.get(i + 1).isAnyOf("),.") : code.get(i + 1).is('?'))) {
            parts.add(new SqlPart.Text(" ", code.get(i + 1).at()));
        }
    }

    private SqlPart conditional(Token mark, int limit) {
        SqlPart.Placeholder test = placeholder(mark);
        boolean otherwise = mark.kind() == Kind.ELSE;
        parameters.test(test);
        tested.add(otherwise ? "" : mark.text());
        advance();
        int first = next;
        List<SqlPart> parts = upTo(limit);
        if (position >= limit) {
            throw new Mistake(mark.at(), "RETURNING cannot be optional, since the result depends on it");
        }
        boolean elseFollows =
                position + 1 < tokens.size() && tokens.get(position + 1).kind() == Kind.ELSE;
        if (next == first && !elseFollows) {
            throw new Mistake(
                    mark.at(),
                    otherwise ? "the '@else' of this '@if' has no SQL" : "this '@if' has no SQL to leave out");
        }
        for (int i = first; i < next; i = code.after(i)) {
            if (code.get(i).isAnyOf("()[]") && (code.partner(i) < i || code.partner(i) >= next)) {
                throw new Mistake(
                        code.get(i).at(),
                        "this '" + code.get(i).text() + "' is optional but its partner is not; put both between"
                                + " '-- @if " + mark.text() + "' and '-- @end'");
            }
        }
        advance();
        tested.remove(tested.size() - 1);
        return new SqlPart.Conditional(test, parts, otherwise);
    }

    private @Nullable SqlPart in(Token first) {
        boolean negated = first.is("NOT");
        int open = next + (negated ? 2 : 1);
        if (!code.get(open).is('(') || code.partner(open) < 0 || !listsParameter(open)) {
            return null;
        }
        int close = code.partner(open);
        StringBuilder opening = new StringBuilder();
        while (next <= open) {
            opening.append(DriverQuirks.sql(tokens.get(position)));
            advance();
        }
        List<SqlPart.In.Item> items = new ArrayList<>();
        while (next <= close) {
            int end = endOfItem(next, close);
            boolean alone = end == next + 1 && code.get(next).kind() == Kind.PARAMETER;
            if (alone) {
                parameters.listed(placeholder(code.get(next)));
            }
            items.add(new SqlPart.In.Item(upTo(code.position(end)), alone));
            advance();
        }
        return new SqlPart.In(negated, new SqlPart.Text(opening.toString(), first.at()), List.copyOf(items));
    }

    /** Whether a parameter is an item by itself. Such a list is rewritten as a whole, so no '@if' may cut it. */
    private boolean listsParameter(int open) {
        int close = code.partner(open);
        boolean alone = false;
        boolean parameter = false;
        boolean cut = code.marksBetween(next, open);
        for (int i = open + 1; i <= close; i = code.after(i)) {
            if (code.get(i).isAnyOf(SUBQUERIES) && !code.get(i - 1).is('.')) {
                return false;
            }
            cut |= code.marksBetween(i - 1, i) || (i < close && code.marksBetween(i, code.after(i) - 1));
            if (code.get(i).kind() == Kind.PARAMETER) {
                parameter = true;
                alone |= code.get(i - 1).isAnyOf("(,") && code.get(i + 1).isAnyOf(",)");
            }
        }
        if (parameter && cut) {
            throw new Mistake(
                    code.get(next).at(),
                    "an '@if' cannot cut into an IN list of parameters; pass a list, or make the whole condition optional");
        }
        return alone;
    }

    private int endOfItem(int start, int close) {
        int end = start;
        while (end < close && !code.get(end).is(',')) {
            end = code.after(end);
        }
        return end;
    }

    private void advance() {
        next += tokens.get(position++).isCode() ? 1 : 0;
    }

    private static SqlPart text(Token first, int end) {
        return new SqlPart.Text(first.source().text().substring(first.start(), end), first.at());
    }

    private static SqlPart.Placeholder placeholder(Token token) {
        return SqlPart.Placeholder.of(token.text().substring(1), token.at());
    }
}
