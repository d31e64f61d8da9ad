package io.yeshql.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BulkMethodsTest {

    private static final String INSERT = "-- :a :: Long\nINSERT INTO t (a) VALUES (:a)";

    private static FileDefinition parse(String text) {
        Diagnostics diagnostics = new Diagnostics();
        FileDefinition file = FileParser.parse("t", new Source("queries/t.sql", text), Dialect.ASSUMED, diagnostics);
        diagnostics.throwIfErrors();
        return file;
    }

    private static String source(String text) {
        return InterfaceSource.of(parse(text), "shop").text();
    }

    @Test
    void itCountsOrListsWhatIsReturned() {
        assertThat(source("-- name:add\n-- @bulk\n" + INSERT)).contains("long addBulk(Iterable<Long> rows);");
        assertThat(source("-- name:add :: One Long\n-- @bulk\n-- @batch\n-- :b :: String\n" + INSERT + " RETURNING id"))
                .contains("List<Long> addBulk(Iterable<AddParams> rows);", "addBatch(Iterable<AddParams> batch);")
                .containsOnlyOnce("record AddParams(");
    }

    @Test
    void aQueryKeepsTheNameThatItHas() {
        assertThat(source("-- name:add\n-- @bulk\n" + INSERT + ";\n-- name:addBulk\n" + INSERT))
                .contains("int addBulk(long a);", "long addBulk_(Iterable<Long> rows);");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@bulk loads are slow", "@bull", "@bulky", "@bulk: see the manual"})
    void proseStaysDoc(String comment) {
        Query query =
                parse("-- name:add\n-- " + comment + "\n" + INSERT).queries().get(0);

        assertThat(query.doc()).isEqualTo(comment);
        assertThat(query.options().bulk()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE t SET a = :a | is an INSERT with VALUES
            INSERT INTO t SELECT :a | is an INSERT with VALUES
            VALUES (:a) | is an INSERT with VALUES
            INSERT INTO t VALUES (1) | needs at least one parameter
            """)
    void otherStatementsAreRefused(String sql, String message) {
        assertThatThrownBy(() -> parse("-- name:add\n-- @bulk\n" + sql))
                .hasMessageContaining("queries/t.sql:2")
                .hasMessageContaining(message);
    }
}
