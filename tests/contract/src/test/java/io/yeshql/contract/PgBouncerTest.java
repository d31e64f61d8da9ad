package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.testing.PgBouncer;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.jdbc.core.JdbcTemplate;

/** In transaction mode, clients take turns on the server's sessions, and each finds what the others have left. */
class PgBouncerTest {
    private static final String CREDIT = "-- name:amount :: One Long\nSELECT credit FROM ledger WHERE owner = :owner";
    private static final String DEBT = CREDIT.replace("credit", "debt");
    private static final Map<String, String> ADA = Map.of("owner", "Ada");
    private static final String LEFT_BEHIND = """
            SELECT statement FROM pg_prepared_statements
            UNION ALL SELECT name FROM pg_cursors WHERE name <> ''
            UNION ALL SELECT name || '=' || setting FROM pg_settings WHERE source = 'session'
            """;

    @AutoClose
    final Scratch database = TestDatabase.POSTGRESQL
            .create()
            .execute(
                    "CREATE TABLE ledger (owner text NOT NULL, credit bigint NOT NULL, debt bigint NOT NULL, at timestamp)",
                    "INSERT INTO ledger VALUES ('Ada', 100, -5)");

    @Test
    void anApplicationNeverRunsAnothersStatement() throws SQLException {
        try (PgBouncer bouncer = PgBouncer.inFrontOf(database, 2);
                Scratch first = bouncer.client();
                Scratch second = bouncer.client();
                Scratch third = bouncer.client();
                Started credits = Started.on(first.pool(), CREDIT);
                Connection holder = third.pool().getConnection();
                Statement statement = holder.createStatement()) {
            // This takes the session on which the first has started.
            holder.setAutoCommit(false);
            statement.execute("SELECT 1");

            try (Started debts = Started.on(second.pool(), DEBT)) {
                assertThat(credits.call("amount", ADA)).isEqualTo(100L);
                assertThat(debts.call("amount", ADA)).isEqualTo(-5L);
            }
        }
    }

    @Test
    void instancesStartAtOnceOnOneSession() {
        try (PgBouncer bouncer = PgBouncer.inFrontOf(database, 1)) {
            List<CompletableFuture<Object>> amounts = Stream.of(CREDIT, DEBT, CREDIT, DEBT)
                    .map(sql -> CompletableFuture.supplyAsync(
                            () -> {
                                try (Scratch client = bouncer.client();
                                        Started application = Started.on(client.pool(), sql)) {
                                    assertThat(application.statuses()).containsExactly(Map.entry("amount", "VERIFIED"));
                                    return application.call("amount", ADA);
                                }
                            },
                            new SimpleAsyncTaskExecutor()))
                    .toList();

            assertThat(amounts).map(CompletableFuture::join).containsExactly(100L, -5L, 100L, -5L);
        }
    }

    @Test
    void neitherVerificationNorAFirstCallLeavesAnythingOnTheSession() {
        String sql = """
                -- name:stamp :: [String]
                -- :at :: Instant
                UPDATE ledger SET at = :at WHERE :owner IS NULL OR owner = :owner RETURNING owner;
                -- name:owners :: Stream String
                SELECT owner FROM ledger WHERE concat(:owner, '') = owner;
                -- name:wrong
                DELETE FROM nowhere;
                """;
        try (PgBouncer bouncer = PgBouncer.inFrontOf(database, 1);
                Scratch client = bouncer.client()) {
            JdbcTemplate jdbc = new JdbcTemplate(client.pool());
            List<String> before = jdbc.queryForList(LEFT_BEHIND, String.class);
            for (String verify : List.of("warn", "off")) {
                for (boolean inTransaction : List.of(false, true)) {
                    try (Started application = Started.on(client.pool(), sql, "yeshql.verify=" + verify)) {
                        Runnable calls = () -> {
                            assertThat(application.call("stamp", Map.of("at", Instant.EPOCH, "owner", "Ada")))
                                    .isEqualTo(List.of("Ada"));
                            assertThat(((Stream<?>) application.call("owners", ADA)).count())
                                    .isOne();
                        };
                        (inTransaction ? application.inTransaction(calls) : calls).run();
                    }
                    assertThat(jdbc.queryForList(LEFT_BEHIND, String.class)).isEqualTo(before);
                }
            }
        }
    }

    /** It would keep the types that its parameters had when it was described. */
    @Test
    void withoutAPoolerNoCallTakesOverADescribedStatement() {
        try (Scratch direct = TestDatabase.POSTGRESQL.create()) {
            direct.pool().setMaximumPoolSize(1);
            direct.execute("CREATE TABLE ledger (owner text, credit bigint NOT NULL)");
            try (Started application = Started.on(direct.pool(), CREDIT)) {
                assertThat(application.statuses()).containsEntry("amount", "VERIFIED");
                assertThat(new JdbcTemplate(direct.pool()).queryForList(LEFT_BEHIND, String.class))
                        .noneMatch(statement -> statement.contains("ledger"));
            }
        }
    }
}
