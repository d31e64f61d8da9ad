package io.yeshql.internal.describe;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.dialect.Dialect;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrialsTest {

    @Test
    void aPlainQueryHasOneTrial() {
        assertThat(trials("-- name:q :: ()\nSELECT :a")).containsExactly("SELECT ?");
    }

    @Test
    void triesAllOnAllOffEachPartAloneAndEachChoice() {
        assertThat(trials("""
                -- @choice Sort = UP: up | DOWN: down

                -- name:q :: ()
                -- :sort :: Sort
                -- :a :: Boolean
                -- :b :: Boolean
                -- :c :: Boolean
                SELECT
                a1 -- @if :a
                -- @if :b
                b
                c -- @if :c
                -- @end
                a2 -- @if :a
                BY :sort
                """))
                .containsExactly(
                        "SELECT a1 b c a2 BY up",
                        "SELECT BY up",
                        "SELECT a1 a2 BY up",
                        "SELECT b BY up",
                        "SELECT b c BY up",
                        "SELECT a1 b c a2 BY down");
    }

    private static List<String> trials(String text) {
        Query query = Statements.file(Dialect.H2, text);
        return Trials.of(query, Selection.everything(query)).stream()
                .map(trial -> RenderedSql.of(query, Dialect.H2, trial).sql().replaceAll("\\s+", " "))
                .toList();
    }
}
