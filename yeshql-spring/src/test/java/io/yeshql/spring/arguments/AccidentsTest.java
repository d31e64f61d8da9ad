package io.yeshql.spring.arguments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.TypeMismatchDataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

class AccidentsTest {
    private static Scratch with(TestDatabase kind) {
        return kind.create()
                .execute(
                        "CREATE TABLE t (id int, lv smallint, name varchar(20), born date)",
                        "INSERT INTO t VALUES (1, 0, 'abc', '2024-01-01'), (2024, 1, '7', '2025-01-01')");
    }

    private static void assertRefused(Scratch database, String type, String sql, Object value, String... words) {
        assertThatThrownBy(() -> Sql.change(database.pool(), type, sql).with(value), "%s", sql)
                .isInstanceOf(TypeMismatchDataAccessException.class)
                .hasMessageContainingAll(words)
                .hasMessageContainingAll("test.sql:4", ":v");
        assertThat(new JdbcTemplate(database.pool()).queryForList("SELECT lv FROM t ORDER BY id", Integer.class))
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @EnumSource
    void anEnumByNameDoesNotMeetANumber(TestDatabase kind) {
        try (Scratch database = with(kind)) {
            for (String sql : List.of(
                    "DELETE FROM t WHERE lv = :v",
                    "DELETE FROM t WHERE (lv, id) >= (:v, 0)",
                    "DELETE FROM t WHERE id IN (SELECT id FROM t WHERE lv BETWEEN 0 AND :v)",
                    "UPDATE t SET lv = :v")) {
                assertRefused(database, "Level", sql, "TOP", "@enum", "ColumnCodec");
            }
            assertRefused(database, "[Level]", "DELETE FROM t WHERE lv IN (:v)", List.of("TOP"), "@enum");
            assertThat(Sql.where(database.pool(), "Rank", "lv = :v", "TOP")).isEqualTo(List.of(2024));
            assertThat(Sql.where(database.pool(), "String", "lv = :v", "1")).isEqualTo(List.of(2024));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aListDoesNotMeetAColumnThatIsNoArray(TestDatabase kind) {
        try (Scratch database = with(kind)) {
            assertRefused(database, "[String]", "INSERT INTO t (name) VALUES (:v)", List.of("a", "b"), "IN (...)");
            assertRefused(database, "[Long]", "INSERT INTO t (name) SELECT :v", List.of(1L), "IN (...)");
            assertRefused(database, "[String]", "DELETE FROM t WHERE name <> :v", List.of("a"), "IN (...)");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MARIADB", "MYSQL", "SQLITE"})
    void neitherADateNorAUuidIsComparedWithANumber(TestDatabase kind) {
        try (Scratch database = with(kind)) {
            assertRefused(
                    database, "LocalDate", "DELETE FROM t WHERE id <= :v", LocalDate.of(2024, 1, 1), "by accident");
            assertRefused(database, "UUID", "DELETE FROM t WHERE lv <= :v", new UUID(-1, 1), "by accident");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MARIADB", "MYSQL"})
    void textIsNotTakenForTheNumberThatItStartsWith(TestDatabase kind) {
        try (Scratch database = with(kind)) {
            assertRefused(database, "Integer", "DELETE FROM t WHERE name = :v", 0, "declare it as String");
            assertRefused(database, "Boolean", "DELETE FROM t WHERE name = :v", false, "declare it as String");
            assertRefused(database, "Integer", "DELETE FROM t WHERE born > :v", 2025, "declare it as LocalDate");
            assertRefused(database, "String", "DELETE FROM t WHERE id = :v", "1abc", "its text is none");
            assertRefused(
                    database, "[String]", "DELETE FROM t WHERE lv IN (:v)", List.of("5", "true"), "its text is none");
            assertThat(Sql.where(database.pool(), "String", "name = :v OR id = :v", "abc"))
                    .isEqualTo(List.of(1));
            assertThat(Sql.where(database.pool(), "Integer", "DATE_FORMAT(born, '%Y') = :v", 2024))
                    .isEqualTo(List.of(1));
            assertThat(Sql.where(database.pool(), "Integer", "name = CAST(:v AS CHAR)", 7))
                    .isEqualTo(List.of(2024));
        }
    }

    public record Owner(int id, List<String> tags) {}

    @QueryFile
    interface Documents {
        @InlineQuery("-- :o.tags :: Json [String]\nINSERT INTO t VALUES (:o.id, :o.tags)")
        void add(Owner o);
    }

    @ParameterizedTest
    @CsvSource({"MYSQL, json", "POSTGRESQL, jsonb", "H2, json"})
    void jsonIsComparedAsJson(TestDatabase kind, String column) {
        try (Scratch database = kind.create().execute("CREATE TABLE t (id int, doc " + column + ")")) {
            Documents documents =
                    new QueryFactory(new NamedParameterJdbcTemplate(database.pool())).bind(Documents.class);
            documents.add(new Owner(1, List.of("x", "y")));
            documents.add(new Owner(2, List.of("x")));
            for (String condition : List.of("doc = :v", "NOT :v <> doc", "doc IN (:v)", "doc = COALESCE(:v, doc)")) {
                assertThat(Sql.where(database.pool(), "Json [String]", condition, List.of("x", "y")))
                        .as(condition)
                        .isEqualTo(List.of(1));
            }
        }
    }
}
