package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import io.yeshql.contract.library.queries.NotesQueries;
import io.yeshql.contract.library.queries.NumbersQueries;
import io.yeshql.contract.postgresql.PostgresqlQueries;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Each fault gives the right exception, and leaves the pool clean. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FaultsTest {
    OwnPostgresql server;
    ConfigurableApplicationContext context;

    @Autowired
    HikariDataSource pool;

    @Autowired
    NotesQueries notes;

    @Autowired
    NumbersQueries numbers;

    @Autowired
    PostgresqlQueries postgresql;

    @BeforeAll
    void start(@TempDir Path data) throws IOException {
        server = new OwnPostgresql(data);
        context = Library.on(TestDatabase.POSTGRESQL)
                .properties(server.bootProperties())
                .run(
                        "--spring.datasource.hikari.maximum-pool-size=1",
                        "--spring.datasource.hikari.connection-timeout=400",
                        "--logging.level.com.zaxxer=error");
        context.getAutowireCapableBeanFactory().autowireBean(this);
    }

    @AfterAll
    void stop() throws IOException {
        context.close();
        server.close();
    }

    @AfterEach
    void thePoolIsCleanAndTheBeansWork() {
        assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
        await().until(() -> pool.getHikariPoolMXBean().getIdleConnections() == 1);
        assertThat(postgresql.openTransactions()).isZero();
        assertThat(notes.count()).isZero();
    }

    @Test
    void aConnectionLostHalfWayThroughABatchWritesNothing() {
        Stream<String> labels = IntStream.range(0, 2500).mapToObj(i -> {
            if (i == 1500) {
                server.terminateConnections();
            }
            return "note " + i;
        });
        assertThatThrownBy(() -> notes.writeBatch(labels::iterator))
                .isInstanceOf(DataAccessResourceFailureException.class)
                .hasMessageContaining("'write'");
    }

    @Test
    void aConnectionLostInMidStreamIsAnErrorAndNotTheEnd() {
        Iterator<?> rows = numbers.upTo(100_000).iterator();
        rows.next();
        server.terminateConnections();
        assertThatThrownBy(() -> rows.forEachRemaining(row -> {}))
                .isInstanceOf(DataAccessResourceFailureException.class)
                .hasMessageContaining("'upTo'");
    }

    @Test
    void anErrorOfTheDatabaseInMidStreamIsTranslated() {
        Iterator<Integer> rows = postgresql.failingAt(5000).iterator();
        rows.next();
        assertThatThrownBy(() -> rows.forEachRemaining(row -> {})).isInstanceOf(DataIntegrityViolationException.class);
    }

    @Test
    void anExhaustedPoolFailsEveryKindOfCall() {
        try (Stream<?> holdsTheConnection = numbers.upTo(5000)) {

            List<ThrowingCallable> calls = List.of(notes::count, notes::labels, () -> notes.writeBatch(List.of("a")));
            calls.forEach(call -> assertThatThrownBy(call)
                    .isInstanceOf(CannotGetJdbcConnectionException.class)
                    .hasMessageContaining("queries/notes.sql"));
            assertThat(holdsTheConnection.count()).isEqualTo(5000);
        }
    }

    @Test
    void anInterruptEndsTheWaitForAConnectionAndIsKept() {
        try (Stream<?> holdsTheConnection = numbers.upTo(5000)) {
            Thread.currentThread().interrupt();
            Throwable thrown = catchThrowable(notes::count);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(thrown)
                    .isInstanceOf(CannotGetJdbcConnectionException.class)
                    .hasRootCauseInstanceOf(InterruptedException.class);
            assertThat(holdsTheConnection.count()).isEqualTo(5000);
        }
    }

    @Test
    void anInterruptLetsARunningStatementFinishAndIsKept() {
        Thread caller = Thread.currentThread();
        notes.add("locked");
        new TransactionTemplate(context.getBean(PlatformTransactionManager.class)).executeWithoutResult(status -> {
            CompletableFuture<Void> interrupt = CompletableFuture.runAsync(() -> {
                await().until(() -> !server.admin()
                        .queryForList("SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'")
                        .isEmpty());
                caller.interrupt();
            });
            postgresql.sleep(1);
            interrupt.join();
            assertThat(notes.remove("%")).containsExactly("locked");
        });
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aTransactionsTimeoutStopsItsStatementAndUndoesItsWrites() {
        TransactionTemplate transaction = new TransactionTemplate(context.getBean(PlatformTransactionManager.class));
        transaction.setTimeout(1);
        assertThatThrownBy(() -> transaction.executeWithoutResult(status -> {
                    notes.add("undone");
                    postgresql.sleep(20);
                }))
                .isInstanceOf(QueryTimeoutException.class);
    }
}
