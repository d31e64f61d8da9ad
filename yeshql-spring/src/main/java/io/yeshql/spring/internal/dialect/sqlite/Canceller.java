package io.yeshql.spring.internal.dialect.sqlite;

import io.yeshql.spring.internal.call.TimeLimit;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionHolder;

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
