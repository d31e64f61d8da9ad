package io.yeshql.internal.describe;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Outline;
import org.jspecify.annotations.Nullable;

/** One form of a query that is to be described. Few drivers need its outline, which is made when one asks. */
public final class Candidate {
    private final Body.Statement statement;
    private final RenderedSql rendered;
    private final Syntax syntax;
    private @Nullable Outline outline;

    Candidate(Body.Statement statement, RenderedSql rendered, Syntax syntax) {
        this.statement = statement;
        this.rendered = rendered;
        this.syntax = syntax;
    }

    public Body.Statement statement() {
        return statement;
    }

    public RenderedSql rendered() {
        return rendered;
    }

    public Outline outline() {
        if (outline == null) {
            outline = Outline.of(sql(), syntax);
        }
        return outline;
    }

    public String sql() {
        return rendered.sql();
    }

    /** The first word, in upper case, or the first sign. An optional part can make it another than the file's. */
    public String verb() {
        String word = statement.word();
        String sql = sql();
        boolean same = !word.isEmpty()
                && sql.length() > word.length()
                && sql.regionMatches(true, 0, word, 0, word.length())
                && Character.isWhitespace(sql.charAt(word.length()));
        return same ? word : outline().firstWord();
    }

    public int placeholders() {
        int count = 0;
        for (RenderedSql.Use use : rendered.uses()) {
            count += use.expansion() instanceof Selection.Spread list ? list.size() * list.width() : 1;
        }
        return count;
    }
}
