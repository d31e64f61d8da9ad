package io.yeshql.spring.arguments;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

class BinaryUuidsTest {
    private static final UUID ONE = UUID.fromString("fa1b2c3d-0000-4000-8000-0000000000ff");
    private static final UUID TWO = UUID.fromString("0a1b2c3d-0000-4000-8000-00000000000f");

    private static final List<String> FINDING_ONE = List.of(
            "u = :v",
            ":v = t.u",
            "NOT u <> :v",
            "u IN (:v)",
            "u BETWEEN :v AND :v",
            "(:v IS NULL OR u = :v)",
            "u = COALESCE(:v, u)",
            "(u, 1) = (:v, 1)",
            "CASE u WHEN :v THEN 1 END = 1",
            "NULLIF(u, :v) IS NULL",
            ":v IN (u)",
            "id IN (SELECT x.id FROM t x WHERE x.u = :v)",
            "u IN (SELECT :v)",
            "EXISTS (SELECT 1 FROM t x JOIN t y ON y.u = :v AND y.id = x.id WHERE x.id = t.id)",
            "id IN (SELECT x.id FROM t x JOIN (SELECT :v AS k) s ON s.k = x.u)",
            "id IN (WITH w AS (SELECT id, u AS k FROM t) SELECT id FROM w WHERE k = :v)");

    @QueryFile
    interface Batch {
        @InlineQuery("-- @batch\nINSERT IGNORE INTO t VALUES (3, :u)")
        int[] addBatch(List<UUID> u);
    }

    private static String bytes(UUID id) {
        return "x'" + id.toString().replace("-", "") + "'";
    }

    private static Scratch with(String kind, String column) {
        return TestDatabase.valueOf(kind)
                .create()
                .execute(
                        "CREATE TABLE t (id int, u " + column + ")",
                        "INSERT INTO t VALUES (1, " + bytes(ONE) + "), (2, " + bytes(TWO) + ")");
    }

    @ParameterizedTest
    @CsvSource({
        "MARIADB, BINARY(16)",
        "MARIADB, VARBINARY(16)",
        "MYSQL, BINARY(16)",
        "SQLITE, BLOB",
        "SQLITE, ''",
        "H2, BINARY(16)"
    })
    void aUuidFindsTheRowThatItWasReadFrom(String kind, String column) {
        try (Scratch database = with(kind, column)) {
            Object read = new Sql(database.pool(), "One UUID", "SELECT u FROM t WHERE id = 1").call(Map.of());
            assertThat(read).isEqualTo(ONE);
            // H2 takes no placeholder as the column of a sub-query.
            for (String condition : kind.equals("H2") ? FINDING_ONE.subList(0, 12) : FINDING_ONE) {
                assertThat(Sql.where(database.pool(), "UUID", condition, read))
                        .as(condition)
                        .isEqualTo(List.of(1));
            }
            Sql listed =
                    Sql.ids(database.pool(), "[UUID]", "SELECT id FROM t WHERE u NOT IN (:v) AND id > 0 ORDER BY id");
            assertThat(Stream.of(List.of(), List.of(ONE), List.of(TWO, ONE)).map(listed::with))
                    .containsExactly(List.of(1, 2), List.of(2), List.of());
            assertThat(Sql.where(
                            database.pool(),
                            "[Pair]",
                            "(id, u) IN (:v)",
                            List.of(Map.of("n", 1, "u", TWO), Map.of("n", 2, "u", TWO))))
                    .isEqualTo(List.of(2));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"MARIADB", "MYSQL"})
    void sixteenBytesAreWrittenToAColumnOfSixteen(String kind) {
        try (Scratch database = with(kind, "BINARY(16)")) {
            for (String sql : List.of(
                    "INSERT INTO t (id, u) VALUES (3, :v)",
                    "INSERT IGNORE t SET id = 3, u = :v",
                    "INSERT INTO t SELECT 3, :v",
                    "REPLACE INTO t VALUES (3, CAST(:v AS BINARY(16)))",
                    "UPDATE t SET u = COALESCE(:v, u) WHERE id = 2")) {
                Sql.change(database.pool(), "UUID", sql).with(ONE);
            }
            new QueryFactory(new NamedParameterJdbcTemplate(database.pool()))
                    .bind(Batch.class)
                    .addBatch(List.of(ONE, ONE));
            assertThat(new JdbcTemplate(database.pool())
                            .queryForObject("SELECT count(*) FROM t WHERE u = " + bytes(ONE), Integer.class))
                    .isEqualTo(8);
        }
    }

    @ParameterizedTest
    @CsvSource({"SQLITE, BLOB", "MARIADB, VARBINARY(36)", "MYSQL, BLOB"})
    void aWiderColumnIsWrittenAsTextAndEitherFormIsFound(String kind, String column) {
        try (Scratch database = with(kind, column)) {
            Sql.change(database.pool(), "UUID", "INSERT INTO t VALUES (3, :v)").with(ONE);
            assertThat(new JdbcTemplate(database.pool())
                            .queryForList("SELECT id FROM t WHERE u = '" + ONE + "'", Integer.class))
                    .containsExactly(3);
            for (String condition : FINDING_ONE.subList(0, 12)) {
                assertThat(Sql.where(database.pool(), "UUID", condition, ONE))
                        .as(condition)
                        .isEqualTo(List.of(1, 3));
            }
        }
    }
}
