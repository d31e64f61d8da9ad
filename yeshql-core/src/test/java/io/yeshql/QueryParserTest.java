package io.yeshql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;

class QueryParserTest {

    private static final String VARIANTS = """
            -- name:today :: One LocalDate
            SELECT CURRENT_DATE;
            -- name:today :: One LocalDate
            -- @dialect sqlite
            SELECT date('now');
            """;

    @Test
    void aDefinitionTellsWhatTheFileSays() {
        QueryDefinition query = QueryParser.parse("users", """

                        -- name:findUser :: Maybe (Int, Text?)
                        -- Looks one up.
                        -- :id :: Int?
                        SELECT id, email FROM users WHERE id = :id AND name = :name;
                        """).get(0);

        assertThat(query.name()).isEqualTo("findUser");
        assertThat(query.line()).isEqualTo(2);
        assertThat(query.doc()).isEqualTo("Looks one up.");
        assertThat(query.result()).isEqualTo("Maybe (Integer, String?)");
        assertThat(query.describe()).isEqualTo("SELECT id, email FROM users WHERE id = ? AND name = ?");
        assertThat(query.parameters())
                .extracting(
                        QueryDefinition.Parameter::name,
                        QueryDefinition.Parameter::type,
                        QueryDefinition.Parameter::nullable)
                .containsExactly(tuple("id", "Integer", true), tuple("name", "String", false));
    }

    @Test
    void aQueryWithNoNameTakesTheFilesWithoutFolderAndExtension() {
        assertThat(QueryParser.parse("queries/report.SQL", "SELECT 1").get(0).name())
                .isEqualTo("report");
    }

    @Test
    void aDialectPicksItsVariant() {
        assertThat(QueryParser.parse("q", VARIANTS)).hasSize(2);
        assertThat(QueryParser.parse("q", VARIANTS, "SQLite"))
                .extracting(QueryDefinition::describe)
                .containsExactly("SELECT date('now')");
    }

    @Test
    void anUnknownDialectIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QueryParser.parse("q", VARIANTS, "oracle"))
                .withMessageContaining("there are postgresql, mariadb");
    }

    @Test
    void allMistakesComeInOneException() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QueryParser.parse("q.sql", "-- name:a :: Strng\nSELECT 1;\n-- name:b\n"))
                .withMessageContainingAll("q.sql:1:14: unknown type 'Strng'", "q.sql:3:1: query 'b' has no SQL");
    }
}
