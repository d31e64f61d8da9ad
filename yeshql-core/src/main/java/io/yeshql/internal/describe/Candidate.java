package io.yeshql.internal.describe;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.outline.Outline;

/** One form of a query that is to be described. */
public record Candidate(Body.Statement statement, RenderedSql rendered, Outline outline) {
    public String sql() {
        return rendered.sql();
    }

    /** The first word, in upper case, or the first sign. */
    public String verb() {
        return outline.firstWord();
    }

    public int placeholders() {
        return rendered.uses().stream()
                .mapToInt(use -> use.expansion() instanceof Selection.Spread list ? list.size() * list.width() : 1)
                .sum();
    }
}
