package io.yeshql.spring.internal.call;

import io.yeshql.internal.text.Dialect;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** A query's {@code @timeout} on one statement. It replaces the template's, but never outlasts the transaction's. */
@FunctionalInterface
interface TimeLimit extends AutoCloseable {
    TimeLimit NONE = () -> {};

    @Override
    void close() throws SQLException;

    static TimeLimit on(Statement statement, Target target) throws SQLException {
        Duration timeout = target.plan().query().options().timeout();
        if (timeout == null) {
            return NONE;
        }
        ConnectionHolder transaction = transactionOf(target);
        if (transaction != null && transaction.hasTimeout()) {
            timeout = Duration.ofMillis(Math.min(timeout.toMillis(), transaction.getTimeToLiveInMillis()));
        }
        // JDBC counts whole seconds.
        int seconds = (int) Math.min(timeout.plusMillis(999).toSeconds(), Integer.MAX_VALUE / 1000);
        int before = statement.getQueryTimeout();
        statement.setQueryTimeout(seconds);
        if (target.dialect() == Dialect.SQLITE) {
            return new Canceller(statement, timeout, transaction);
        }
        // H2 keeps the time-out on the connection, where the next statement would inherit it.
        return target.dialect() == Dialect.H2 ? () -> restore(statement, before) : NONE;
    }

    private static @Nullable ConnectionHolder transactionOf(Target target) {
        DataSource dataSource = target.jdbc() instanceof JdbcTemplate jdbc ? jdbc.getDataSource() : null;
        Object resource = dataSource == null ? null : TransactionSynchronizationManager.getResource(dataSource);
        return resource instanceof ConnectionHolder holder ? holder : null;
    }

    private static void restore(Statement statement, int seconds) throws SQLException {
        if (!statement.isClosed()) {
            statement.setQueryTimeout(seconds);
        }
    }

    /** SQLite's driver applies a time-out only to waiting for a lock. */
    final class Canceller implements TimeLimit {
        private final CompletableFuture<Boolean> expired = new CompletableFuture<>();
        private final Statement statement;
        private final Connection connection;
        private final @Nullable ConnectionHolder transaction;
        private boolean closed;
        private boolean cancelled;

        @SuppressWarnings("FutureReturnValueIgnored") // If cancelling fails, the statement runs on to its own end.
        Canceller(Statement statement, Duration timeout, @Nullable ConnectionHolder transaction) throws SQLException {
            this.statement = statement;
            this.connection = statement.getConnection();
            this.transaction = transaction;
            expired.completeOnTimeout(true, timeout.toMillis(), TimeUnit.MILLISECONDS)
                    .thenRun(this::cancel);
        }

        /** Cancelling hits whatever the connection is running, so it must not come after {@link #close}. */
        private synchronized void cancel() {
            try {
                if (!closed) {
                    cancelled = true;
                    statement.cancel();
                    // It does nothing to a statement that has not started yet.
                    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS, Runnable::run)
                            .execute(this::cancel);
                }
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public synchronized void close() throws SQLException {
            closed = true;
            expired.complete(false);
            if (cancelled && SqliteTransaction.replaceIfLost(connection) && transaction != null) {
                transaction.setRollbackOnly();
            }
        }
    }
}
