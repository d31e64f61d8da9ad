package io.yeshql.spring.internal.dialect.sqlite;

import io.yeshql.internal.definition.Body;
import io.yeshql.spring.internal.call.Protocol;
import io.yeshql.spring.internal.call.TimeLimit;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.datasource.ConnectionHolder;

/** Calls to SQLite. */
public final class SqliteProtocol implements Protocol {
    private static final int ERROR = 1;
    private static final int BUSY = 5;
    private static final int LOCKED = 6;
    private static final int INTERRUPT = 9;
    private static final int CONSTRAINT = 19;

    /** For a statement of another kind, SQLite repeats the count of the last one that changed rows. */
    @Override
    public long changed(PreparedStatement statement, Body.Statement body) throws SQLException {
        return body.writes() ? Protocol.largeCount(statement) : 0;
    }

    /** It commits a write after its last row. Closed before that, its driver keeps quiet if the commit fails. */
    @Override
    public boolean changesAsItIsRead() {
        return true;
    }

    @Override
    public TimeLimit limit(Statement statement, Duration timeout, @Nullable ConnectionHolder transaction)
            throws SQLException {
        Protocol.super.limit(statement, timeout, transaction);
        return new Canceller(statement, timeout, transaction);
    }

    @Override
    public void rollBack(Connection connection) throws SQLException {
        SqliteTransaction.replaceIfLost(connection);
        connection.rollback();
    }

    /** Its driver gives no SQL state, and the extended code only as the start of the message. */
    @Override
    public @Nullable Class<? extends DataAccessException> kindOf(SQLException failure) {
        String message = String.valueOf(failure.getMessage());
        return switch (failure.getErrorCode()) {
            case CONSTRAINT ->
                message.startsWith("[SQLITE_CONSTRAINT_UNIQUE]") || message.startsWith("[SQLITE_CONSTRAINT_PRIMARYKEY]")
                        ? DuplicateKeyException.class
                        : DataIntegrityViolationException.class;
            case BUSY, LOCKED -> CannotAcquireLockException.class;
            case INTERRUPT -> QueryTimeoutException.class;
            case ERROR ->
                message.contains("no such ") || message.contains("syntax error") ? BadSqlGrammarException.class : null;
            default -> null;
        };
    }
}
