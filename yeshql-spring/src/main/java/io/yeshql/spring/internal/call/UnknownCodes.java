package io.yeshql.spring.internal.call;

import io.yeshql.internal.text.Dialect;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.jdbc.BadSqlGrammarException;

/** Errors that Spring's translator leaves uncategorized, so that a catch block works the same on every database. */
final class UnknownCodes {
    private static final int SQLITE_ERROR = 1;
    private static final int SQLITE_BUSY = 5;
    private static final int SQLITE_LOCKED = 6;
    private static final int SQLITE_INTERRUPT = 9;
    private static final int SQLITE_CONSTRAINT = 19;
    private static final int MYSQL_LOCK_WAIT_TIMEOUT = 1205;
    private static final int MYSQL_NO_DEFAULT = 1364;
    private static final int MARIADB_STATEMENT_TIMEOUT = 1969;
    private static final String POSTGRESQL_LOCK_NOT_AVAILABLE = "55P03";

    private UnknownCodes() {}

    static Optional<Class<?>> kindOf(Dialect dialect, SQLException e) {
        return Optional.ofNullable(
                switch (dialect) {
                    case SQLITE -> sqlite(e);
                    case POSTGRESQL ->
                        POSTGRESQL_LOCK_NOT_AVAILABLE.equals(e.getSQLState()) ? CannotAcquireLockException.class : null;
                    case MARIADB, MYSQL -> mysql(e);
                    case H2, STANDARD -> null;
                });
    }

    private static @Nullable Class<?> mysql(SQLException e) {
        return switch (e.getErrorCode()) {
            case MYSQL_LOCK_WAIT_TIMEOUT -> CannotAcquireLockException.class;
            // Spring knows it only by its class, which a batch hides.
            case MARIADB_STATEMENT_TIMEOUT -> QueryTimeoutException.class;
            case MYSQL_NO_DEFAULT -> DataIntegrityViolationException.class;
            default -> null;
        };
    }

    /** Its driver gives no SQL state, and the extended code only as the start of the message. */
    private static @Nullable Class<?> sqlite(SQLException e) {
        String message = String.valueOf(e.getMessage());
        return switch (e.getErrorCode()) {
            case SQLITE_CONSTRAINT ->
                message.startsWith("[SQLITE_CONSTRAINT_UNIQUE]") || message.startsWith("[SQLITE_CONSTRAINT_PRIMARYKEY]")
                        ? DuplicateKeyException.class
                        : DataIntegrityViolationException.class;
            case SQLITE_BUSY, SQLITE_LOCKED -> CannotAcquireLockException.class;
            case SQLITE_INTERRUPT -> QueryTimeoutException.class;
            case SQLITE_ERROR ->
                message.contains("no such ") || message.contains("syntax error") ? BadSqlGrammarException.class : null;
            default -> null;
        };
    }
}
