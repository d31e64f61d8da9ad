package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import io.yeshql.contract.library.queries.BankQueries;
import io.yeshql.contract.library.queries.BankQueries.OpenParams;
import io.yeshql.spring.QueryFactory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Two databases that have no dialect, and get what JDBC defines. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"jdbc:duckdb:memory:", "jdbc:hsqldb:mem:"})
class OtherDatabasesTest {
    private static final String PETS = """
            -- @row Pet = (id :: Long, name :: String)
            -- name:add
            -- @batch
            -- :pet :: Pet
            INSERT INTO pets (id, name) VALUES (:pet.id, :pet.name);
            -- name:among :: [Long]
            -- :ids :: [Long]
            SELECT id FROM pets WHERE id IN (:ids) ORDER BY id;
            -- name:besides :: [Long]
            -- :names :: [String]
            SELECT id FROM pets WHERE name NOT IN (:names) ORDER BY id;
            -- name:notAmong :: [Long]
            -- :ids :: [Long]
            SELECT id FROM pets WHERE NOT (id IN (:ids)) ORDER BY id;
            -- name:matching :: [Long]
            -- :pets :: [Pet]
            SELECT id FROM pets WHERE (id, name) IN (:pets) ORDER BY id;
            -- name:named :: [Pet]
            -- :name :: String?
            SELECT id, name FROM pets WHERE :name IS NULL OR name = :name ORDER BY id;
            -- name:echo :: One String?
            -- :name :: String?
            SELECT COALESCE(:name, name) FROM pets WHERE id = 1;
            -- name:all :: Stream Pet
            SELECT id, name FROM pets ORDER BY id;
            -- name:rename
            UPDATE pets SET name = :name;
            """;

    @Parameter
    String url;

    final HikariDataSource pool = new HikariDataSource();
    final JdbcTemplate jdbc = new JdbcTemplate(pool);

    @BeforeEach
    void create() {
        pool.setJdbcUrl(url + "yeshql" + UUID.randomUUID().toString().replace("-", ""));
        pool.setMaximumPoolSize(2);
        jdbc.execute("CREATE TABLE pets (id bigint PRIMARY KEY, name varchar(20) NOT NULL)");
        jdbc.execute("INSERT INTO pets VALUES (1, 'Rex'), (2, 'Tom')");
    }

    @AfterEach
    void close() {
        assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
        pool.close();
    }

    static Stream<Arguments> values() {
        Instant gap = Instant.parse("2024-03-10T02:30:00.000001Z");
        return Stream.of(
                Arguments.of("varchar(20)", "String", "d'é \\ :x ?"),
                Arguments.of("char(1)", "Character", 'é'),
                Arguments.of("smallint", "Short", (short) -3),
                Arguments.of("integer", "Integer", 0),
                Arguments.of("bigint", "Long", Long.MIN_VALUE + 1),
                Arguments.of("decimal(30)", "BigInteger", BigInteger.TEN.pow(25)),
                Arguments.of("decimal(8, 2)", "BigDecimal", new BigDecimal("-19.90")),
                Arguments.of("double", "Double", 0.1 + 0.2),
                Arguments.of("real", "Float", 0.5f),
                Arguments.of("boolean", "Boolean", false),
                Arguments.of("varbinary(9)", "byte[]", new byte[] {0, -1}),
                Arguments.of("uuid", "UUID", new UUID(1, 2)),
                Arguments.of("date", "LocalDate", LocalDate.parse("2024-03-10")),
                Arguments.of("time(6)", "LocalTime", LocalTime.parse("02:30:00.000001")),
                Arguments.of("timestamp", "LocalDateTime", LocalDateTime.parse("2024-03-10T02:30:00.000001")),
                Arguments.of("timestamp", "Instant", gap),
                Arguments.of("timestamp with time zone", "Instant", gap),
                Arguments.of("timestamp with time zone", "Instant", Instant.parse("2024-11-03T05:30:00Z")),
                Arguments.of("interval day to second", "Duration", Duration.parse("PT36H1M0.05S")),
                Arguments.of("interval day to second", "Duration", Duration.parse("PT-36H-0.05S")),
                Arguments.of("integer array", "[Integer]", List.of(1, 2)));
    }

    @ParameterizedTest(name = "{1} in {0}")
    @MethodSource("values")
    void aValueAndANullComeBackAsTheyWent(String column, String type, Object value) {
        jdbc.execute("CREATE TABLE t (v " + (isDuckdb() ? column.replaceFirst("(varbinary|time)\\(.\\)", "$1") : column)
                + ")");
        try (Started application = Started.on(pool, """
                -- name:put
                -- :v :: %1$s?
                INSERT INTO t VALUES (:v);
                -- name:get :: One %1$s?
                SELECT v FROM t;
                -- name:count :: One Long?
                -- :v :: %1$s?
                SELECT count(*) FROM t WHERE v = :v;
                """.formatted(type))) {
            application.call("put", Collections.singletonMap("v", null));
            assertThat(application.call("get")).isNull();

            jdbc.execute("DELETE FROM t");
            application.call("put", Map.of("v", value));
            assertThat(application.call("get")).isEqualTo(value);
            assertThat(application.call("count", Map.of("v", value))).isEqualTo(1L);
        }
    }

    /** DuckDB's driver takes the second 01:30 of the JVM's zone for the first, unless the column is selected in UTC. */
    @Test
    void theHourThatAutumnRepeatsIsStoredRight() {
        Instant second = Instant.parse("2024-11-03T06:30:00Z");
        jdbc.execute("CREATE TABLE t (v timestamp with time zone NOT NULL)");
        try (Started application = Started.on(pool, """
                -- name:put
                -- :v :: Instant
                INSERT INTO t VALUES (:v);
                -- name:get :: One Instant?
                SELECT %s FROM t;
                """.formatted(isDuckdb() ? "v AT TIME ZONE 'UTC'" : "v"))) {
            application.call("put", Map.of("v", second));
            assertThat(application.call("get")).isEqualTo(second);
        }
    }

    @Test
    void listsMayBeEmpty() {
        try (Started pets = Started.on(pool, PETS)) {
            assertThat(pets.call("among", Map.of("ids", List.of(2L, 9L)))).isEqualTo(List.of(2L));
            assertThat(pets.call("among", Map.of("ids", List.of()))).isEqualTo(List.of());
            assertThat(pets.call("notAmong", Map.of("ids", List.of()))).isEqualTo(List.of(1L, 2L));
            assertThat(pets.call("besides", Map.of("names", List.of("Rex")))).isEqualTo(List.of(2L));
            assertThat(pets.call("besides", Map.of("names", List.of()))).isEqualTo(List.of(1L, 2L));
            assertThat(pets.call("matching", Map.of("pets", List.of(pet(2, "Tom"), pet(1, "Tom")))))
                    .isEqualTo(List.of(2L));
            assertThat(pets.call("matching", Map.of("pets", List.of()))).isEqualTo(List.of());
        }
    }

    @Test
    void anArgumentCanBeTestedForNull() {
        try (Started pets = Started.on(pool, PETS)) {
            assertThat(pets.call("named", Map.of("name", "Tom"))).isEqualTo(List.of(pet(2, "Tom")));
            assertThat((List<?>) pets.call("named", Collections.singletonMap("name", null)))
                    .hasSize(2);
            assertThat(pets.call("echo", Collections.singletonMap("name", null)))
                    .isEqualTo("Rex");
        }
    }

    @Test
    void batchesStreamsAndTransactionsWork() {
        jdbc.execute("CREATE TABLE accounts (id integer PRIMARY KEY, balance bigint NOT NULL)");
        jdbc.execute("CREATE TABLE receipts (id integer NOT NULL)");
        BankQueries bank = new QueryFactory(new NamedParameterJdbcTemplate(pool)).bind(BankQueries.class);

        assertThat(bank.openBatch(IntStream.range(0, 1500)
                        .mapToObj(id -> new OpenParams(id, 2))
                        .toList()))
                .hasSize(1500)
                .containsOnly(1);
        assertThatThrownBy(() -> bank.openBatch(List.of(new OpenParams(-1, 2), new OpenParams(0, 2))))
                .isInstanceOf(DataAccessException.class)
                .hasMessageContaining("'open'");
        new TransactionTemplate(new JdbcTransactionManager(pool)).executeWithoutResult(status -> {
            bank.issueReceipt(7);
            bank.issueReceipt(8);
            assertThat(bank.receipts().map(id -> bank.add(id, 5))).containsExactly(1, 1);
            assertThat(bank.total()).isEqualTo(3010);
            status.setRollbackOnly();
        });
        assertThat(bank.total()).isEqualTo(3000);
        assertThat(bank.receipts()).isEmpty();
    }

    @Test
    void startUpFindsMistakesAndRunsNothing() {
        try (Started application = Started.on(pool, """
                -- name:wipe
                DELETE FROM pets;
                -- name:right :: [Long]
                SELECT id FROM pets;
                -- name:wide :: [(Long, Long)]
                SELECT id FROM pets;
                -- name:column :: [Long]
                SELECT nope FROM pets;
                -- name:table
                DELETE FROM nope;
                -- name:syntax
                DELETE FROM pets WHERE WHERE;
                """, "yeshql.verify=warn")) {
            // DuckDB gives no SQL state, so a mistake cannot be told from a passing trouble.
            String refused = isDuckdb() ? "UNVERIFIED" : "FAILED";
            assertThat(application.statuses())
                    .containsEntry("right", "VERIFIED")
                    .containsAllEntriesOf(
                            Map.of("wide", "FAILED", "column", refused, "table", refused, "syntax", refused));
            assertThat(application.call("right")).isEqualTo(List.of(1L, 2L));
        }
    }

    private boolean isDuckdb() {
        return url.contains("duckdb");
    }

    private static Map<String, Object> pet(long id, String name) {
        return Map.of("id", id, "name", name);
    }
}
