package io.yeshql.spring.arguments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** Each query has run often enough for the driver to prepare it on the server. The JVM is not in UTC. */
class LiveMigrationTest {
    private static final Instant AT = Instant.parse("2024-07-01T12:00:00Z");
    private static final int RUNS = 12;

    private static void repeat(Runnable call) {
        IntStream.range(0, RUNS).forEach(run -> call.run());
    }

    private static void assertOneFailureAtMost(Runnable call) {
        assertThat(IntStream.range(0, RUNS)
                        .mapToObj(run -> catchThrowable(call::run))
                        .filter(Objects::nonNull))
                .hasSizeLessThanOrEqualTo(1)
                .allMatch(DataAccessException.class::isInstance);
    }

    @QueryFile
    interface Moments {
        @InlineQuery("-- @batch\nINSERT INTO t VALUES (1, :at)")
        int[] addBatch(List<Instant> at);
    }

    @ParameterizedTest
    @CsvSource({
        "POSTGRESQL, timestamp, timestamp with time zone, America/New_York",
        "POSTGRESQL, timestamp with time zone, timestamp, America/New_York",
        "POSTGRESQL, timestamp, timestamp with time zone, UTC",
        "H2, timestamp, timestamp with time zone, America/New_York",
        "H2, timestamp with time zone, timestamp, America/New_York"
    })
    void anInstantIsNotShiftedWhenItsColumnChangesItsKind(TestDatabase kind, String before, String after, String zone) {
        try (Scratch database = kind.create()) {
            database.pool().setConnectionInitSql("SET TIME ZONE '" + zone + "'");
            database.execute("CREATE TABLE t (id int, v " + before + ")");
            Moments batch = new QueryFactory(new NamedParameterJdbcTemplate(database.pool())).bind(Moments.class);
            List<Sql> writes = Stream.of(
                            "INSERT INTO t VALUES (1, :v)",
                            "INSERT INTO t SELECT 1, :v",
                            "UPDATE t SET v = COALESCE(:v, v)")
                    .map(sql -> Sql.change(database.pool(), "Instant", sql))
                    .toList();
            List<Sql> reads = Stream.of("v = :v", "v BETWEEN :v AND :v", "v IN (:v)", "(v, 1) = (:v, 1)")
                    .map(condition ->
                            Sql.ids(database.pool(), "Instant", "SELECT DISTINCT id FROM t WHERE " + condition))
                    .toList();
            Sql stored = new Sql(database.pool(), "[Instant]", "SELECT DISTINCT v FROM t");
            Runnable all = () -> {
                batch.addBatch(List.of(AT, AT));
                for (Sql write : writes) {
                    write.with(AT);
                    assertThat(stored.call(Map.of())).isEqualTo(List.of(AT));
                }
                reads.forEach(read -> assertThat(read.with(AT)).isEqualTo(List.of(1)));
            };
            repeat(all);
            database.execute("DELETE FROM t", "ALTER TABLE t ALTER COLUMN v SET DATA TYPE " + after);
            repeat(all);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "text, jsonb, 1, 1",
        "text, mood, sad, sad",
        "mood, text, sad, other",
        "int, bigint, 1, 5000000000",
        "text, word, a, b",
        "word, int, 1, 2",
        "varchar(3), uuid, abc, 0a1b2c3d-0000-4000-8000-00000000000f"
    })
    void aStringFollowsItsColumnToAnotherType(String before, String after, String old, String now) {
        try (Scratch database = TestDatabase.POSTGRESQL
                .create()
                .execute(
                        "CREATE TYPE mood AS ENUM ('sad')",
                        "CREATE DOMAIN word AS text",
                        "CREATE TABLE t (id int, v " + before + ")")) {
            Sql insert = Sql.change(database.pool(), "String", "INSERT INTO t VALUES (1, :v)");
            Sql find = Sql.ids(database.pool(), "[String]", "SELECT DISTINCT id FROM t WHERE v IN (:v)");
            repeat(() -> insert.with(old));
            repeat(() -> find.with(List.of(old)));
            database.execute("DELETE FROM t", "ALTER TABLE t ALTER COLUMN v TYPE " + after + " USING NULL");
            assertOneFailureAtMost(() -> insert.with(now));
            assertOneFailureAtMost(() -> assertThat(find.with(List.of(now))).isEqualTo(List.of(1)));
        }
    }

    @Test
    void tenantsEachHaveTheirOwnEnum() {
        try (Scratch database = TestDatabase.POSTGRESQL.create()) {
            database.pool().setMaximumPoolSize(1);
            List<String> tenants = List.of("a", "b");
            tenants.forEach(tenant -> database.execute(
                    "CREATE SCHEMA %1$s; CREATE TYPE %1$s.level AS ENUM ('TOP'); CREATE TABLE %1$s.t (v %1$s.level)"
                            .formatted(tenant)));
            Sql insert = Sql.change(database.pool(), "Level", "INSERT INTO t VALUES (:v)");
            List<Throwable> failures = IntStream.range(0, 6 * RUNS)
                    .mapToObj(run -> catchThrowable(() -> {
                        database.execute(
                                "SELECT set_config('search_path', '" + tenants.get(run / RUNS % 2) + "', false)");
                        insert.with("TOP");
                    }))
                    .filter(Objects::nonNull)
                    .toList();
            assertThat(failures).hasSizeLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MARIADB, CHAR(36), BINARY(16)",
        "MARIADB, BINARY(16), CHAR(36)",
        "MYSQL, CHAR(36), BINARY(16)",
        "MYSQL, BINARY(16), CHAR(36)"
    })
    void aUuidFollowsItsColumnBetweenTextAndBytes(TestDatabase kind, String before, String after) {
        UUID id = UUID.fromString("fa1b2c3d-0000-4000-8000-0000000000ff");
        try (Scratch database = kind.create().execute("CREATE TABLE t (id int, u " + before + ")")) {
            Sql insert = Sql.change(database.pool(), "UUID", "INSERT INTO t VALUES (1, :v)");
            Sql ignoring = Sql.change(database.pool(), "UUID", "INSERT IGNORE INTO t VALUES (2, :v)");
            List<Sql> reads = Stream.of(
                            "SELECT DISTINCT id FROM t WHERE u = :v AND id = 1",
                            "SELECT count(DISTINCT id) - 1 FROM t WHERE u = :v")
                    .map(sql -> Sql.ids(database.pool(), "UUID", sql))
                    .toList();
            for (String column : List.of(before, after)) {
                database.execute("DELETE FROM t", "ALTER TABLE t MODIFY u " + column);
                assertOneFailureAtMost(() -> insert.with(id));
                ignoring.with(id);
                reads.forEach(read ->
                        assertOneFailureAtMost(() -> assertThat(read.with(id)).isEqualTo(List.of(1))));
            }
        }
    }
}
