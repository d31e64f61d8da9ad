package io.yeshql.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RenderedSql;
import io.yeshql.internal.definition.Selection;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import org.junit.jupiter.api.Test;

class PlacesTest {

    @Test
    void everyOffsetOfTheSentSqlLeadsToWhatTheUserWrote() {
        Source source = new Source("q.sql", """
                -- @fragment columns = first,
                --     second
                -- name:q
                SELECT -- @include columns
                FROM t WHERE j ? :longName AND xs[\\:hi] = third
                  AND fourth IN (:ids) -- @if :ids
                ORDER BY fifth
                """);
        Query query = FileParser.parse("q", source, Dialect.POSTGRESQL, new Diagnostics())
                .queries()
                .get(0);
        RenderedSql sent = RenderedSql.of(query, Dialect.POSTGRESQL, Selection.everything(query));

        for (String word : new String[] {"first", "second", "third", "fourth", "fifth"}) {
            assertThat(sent.locate(sent.sql().indexOf(word)))
                    .isEqualTo(source.at(source.text().indexOf(word)));
        }
    }

    @Test
    void theTemplateIsFoundWithoutKnowingTheDialect() {
        String text = "# It's for MariaDB.\n/*\n-- @template old\n*/\n-- @template reporting\nSELECT 'it\\'s'";

        assertThat(FileParser.template(new Source("q.sql", text)).map(FileDefinition.Template::bean))
                .contains("reporting");
        assertThat(FileParser.template(new Source("q.sql", "SELECT '\n-- @template no\n'")))
                .isEmpty();
    }
}
