package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.core.JdbcTemplate;

/** What is special about MySQL, and about MariaDB where it has the same trouble. */
class MysqlTest {
    private static final String[] EVENTS = {
        "CREATE TABLE events (id bigint AUTO_INCREMENT PRIMARY KEY, at datetime NOT NULL, seats int NOT NULL CHECK (seats > 0))",
        "INSERT INTO events (at, seats) VALUES ('2024-01-05', 1), ('2024-01-20', 2)"
    };

    @ParameterizedTest
    @EnumSource(names = {"MARIADB", "MYSQL"})
    void whatTheServerGuessesAboutAPlaceholderRaisesNoAlarm(TestDatabase kind) {
        try (Scratch database = kind.create().execute(EVENTS);
                Started application = Started.on(database.pool(), """
                        -- name:months :: [String]
                        SELECT DATE_FORMAT(at, :format) FROM events GROUP BY DATE_FORMAT(at, :format);
                        -- name:distinctMonths :: [String]
                        SELECT DISTINCT DATE_FORMAT(at, :format) FROM events ORDER BY DATE_FORMAT(at, :format);
                        -- name:tomorrow :: One Instant
                        -- :at :: Instant
                        SELECT DATE_ADD(:at, INTERVAL 1 DAY);
                        -- name:tomorrowInside :: One Instant
                        -- :at :: Instant
                        SELECT day FROM (SELECT :at + INTERVAL 1 DAY AS day) AS next;
                        -- name:countDown :: [Long]
                        -- :n :: Long
                        WITH RECURSIVE c (n) AS (SELECT :n UNION ALL SELECT n - 1 FROM c WHERE n > 1) SELECT n FROM c;
                        """)) {
            Map<String, Instant> at = Map.of("at", Instant.parse("2024-03-09T07:30:00Z"));

            assertThat(application.call("months", Map.of("format", "%Y-%m"))).isEqualTo(List.of("2024-01"));
            assertThat(application.call("distinctMonths", Map.of("format", "%m")))
                    .isEqualTo(List.of("01"));
            assertThat(application.call("tomorrow", at)).isEqualTo(Instant.parse("2024-03-10T07:30:00Z"));
            assertThat(application.call("tomorrowInside", at)).isEqualTo(Instant.parse("2024-03-10T07:30:00Z"));
            assertThat(application.call("countDown", Map.of("n", 2L))).isEqualTo(List.of(2L, 1L));
        }
    }

    @Test
    void aChangeIsOneStatement() {
        try (Scratch database = TestDatabase.MYSQL.create()) {
            database.pool().setMaximumPoolSize(1);
            try (Started application = Started.on(database.execute(EVENTS).pool(), """
                    -- name:grow
                    UPDATE events SET seats = seats + 1;
                    """)) {
                JdbcTemplate jdbc = new JdbcTemplate(database.pool());
                LongSupplier questions =
                        () -> jdbc.queryForObject("SHOW SESSION STATUS LIKE 'Questions'", (row, n) -> row.getLong(2));
                application.call("grow");
                long before = questions.getAsLong();

                assertThat(application.call("grow")).isEqualTo(2);

                assertThat(questions.getAsLong() - before)
                        .as("with the question itself")
                        .isEqualTo(2);
            }
        }
    }

    @Test
    void realMistakesBesideAPlaceholderAreStillFound() {
        try (Scratch database = TestDatabase.MYSQL.create().execute(EVENTS);
                Started application = Started.on(database.pool(), """
                        -- name:ungrouped :: [Integer]
                        SELECT seats FROM events GROUP BY DATE_FORMAT(at, :format);
                        -- name:misread :: [(String, Instant)]
                        SELECT :text, seats FROM events;
                        """, "yeshql.verify=warn")) {
            assertThat(application.statuses()).isEqualTo(Map.of("ungrouped", "FAILED", "misread", "FAILED"));
        }
    }

    @Test
    void aQueryThatCannotBeVerifiedHidesNoOther() {
        try (Scratch database = TestDatabase.MYSQL.create().execute(EVENTS);
                InsertOnlyUser user = new InsertOnlyUser(database, "events");
                Started application = Started.on(user.dataSource(), """
                        -- name:add :: One Long
                        INSERT INTO events (at, seats) VALUES (now(), 3) RETURNING id;
                        -- name:wrong
                        INSERT INTO events (nope) VALUES (1);
                        """, "yeshql.verify=warn")) {
            assertThat(application.statuses()).isEqualTo(Map.of("add", "UNVERIFIED", "wrong", "FAILED"));
            assertThat(application.call("add")).isEqualTo(3L);
        }
    }

    @Test
    void itsOwnErrorsGetSpringsSpecificExceptions() throws SQLException {
        try (Scratch database = TestDatabase.MYSQL.create().execute(EVENTS);
                Started application = Started.on(database.pool(), """
                        -- name:resize
                        UPDATE events SET seats = :seats;
                        -- name:lock :: [Long]
                        SELECT id FROM events FOR UPDATE NOWAIT;
                        -- name:slow :: [Long]
                        SELECT /*+ MAX_EXECUTION_TIME(20) */ id FROM events WHERE SLEEP(5) = 0;
                        """);
                Connection other = database.pool().getConnection();
                Statement statement = other.createStatement()) {
            assertThatThrownBy(() -> application.call("resize", Map.of("seats", "0")))
                    .isInstanceOf(DataIntegrityViolationException.class);
            assertThatThrownBy(() -> application.call("slow")).isInstanceOf(QueryTimeoutException.class);

            other.setAutoCommit(false);
            statement.execute("UPDATE events SET seats = 9");
            assertThatThrownBy(() -> application.call("lock")).isInstanceOf(CannotAcquireLockException.class);
        }
    }

    @Test
    void aCachedStatementGivesNoNegativeNumberFromAColumnThatHasBecomeUnsigned() {
        try (Scratch database = TestDatabase.MYSQL.create()) {
            database.pool().setJdbcUrl(Deployment.MYSQL_PREPARED_ON_SERVER.url(database.url()));
            database.pool().setMaximumPoolSize(1);
            database.execute("CREATE TABLE t (n int NOT NULL)", "INSERT INTO t VALUES (1)");
            try (Started application = Started.on(database.pool(), "-- name:n :: One Long\nSELECT n FROM t")) {
                assertThat(application.call("n")).isEqualTo(1L);

                database.execute("ALTER TABLE t MODIFY n int unsigned NOT NULL", "UPDATE t SET n = 4000000000");
                assertThatThrownBy(() -> application.call("n")).hasMessageContaining("replace the pool's connections");

                database.pool().getHikariPoolMXBean().softEvictConnections();
                assertThat(application.call("n")).isEqualTo(4_000_000_000L);
            }
        }
    }

    @Test
    void itsDriverOnAMariadbServerIsMariadb() {
        try (Scratch database = TestDatabase.MARIADB.create()) {
            database.pool().setJdbcUrl(Deployment.MARIADB_THROUGH_CONNECTOR_J.url(database.url()));
            try (Started application = Started.on(
                    database.execute("CREATE TABLE t (s text NOT NULL)").pool(), """
                    -- name:add :: One String
                    INSERT INTO t VALUES (upper(:s)) RETURNING s;
                    -- name:server :: One String
                    -- @dialect mysql
                    SELECT 'MySQL';
                    -- name:server :: One String
                    -- @dialect mariadb
                    SELECT 'MariaDB';
                    """)) {
                assertThat(application.call("add", Map.of("s", "a"))).isEqualTo("A");
                assertThat(application.call("server")).isEqualTo("MariaDB");
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MARIADB_PLAIN_STRINGS", "MYSQL_PLAIN_STRINGS"})
    void aBackslashMeansWhatTheSessionSays(Deployment deployment) {
        try (Scratch database = deployment.database.create()) {
            database.pool().setJdbcUrl(deployment.url(database.url()));
            try (Started application = Started.on(database.pool(), """
                    -- name:path :: One String?
                    SELECT concat('C:\\', :folder, '\\', :file);
                    """)) {
                assertThat(application.call("path", Map.of("folder", "a\\'b", "file", "\\")))
                        .isEqualTo("C:\\a\\'b\\\\");
            }
        }
    }
}
