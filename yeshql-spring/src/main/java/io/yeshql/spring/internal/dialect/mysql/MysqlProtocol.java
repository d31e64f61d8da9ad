package io.yeshql.spring.internal.dialect.mysql;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.spring.internal.dialect.mariadb.MariadbProtocol;
import io.yeshql.spring.internal.plan.Variant;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.QueryTimeoutException;

/** Calls to MySQL, where they differ from MariaDB's. */
public final class MysqlProtocol extends MariadbProtocol {
    private static final int INCORRECT_VALUE = 1366;
    private static final int EXECUTION_TIME_EXCEEDED = 3024;
    private static final int LOCK_NOWAIT = 3572;
    private static final int CHECK_VIOLATED = 3819;

    private final InsertedKeys inserted;

    public MysqlProtocol(Syntax syntax) {
        super(syntax);
        this.inserted = new InsertedKeys(syntax);
    }

    /** Before a change by {@code execute()}, the driver asks the server whether the session is read-only. */
    @Override
    public boolean runsAsUpdate(Body.Statement body) {
        return body.writes()
                && body.word().equals(body.verb().name())
                && (body.returning() == null || body.returning().keys() != null);
    }

    @Override
    public Optional<String> obstacleToKeys(Connection connection, String sql, Body.Keys keys) throws SQLException {
        return inserted.obstacle(connection, sql, keys);
    }

    @Override
    public ResultSet keys(PreparedStatement statement, Variant variant) throws SQLException {
        // After executeUpdate(), the driver makes up a second key for a row that an upsert has counted twice.
        String sql = variant.sql().toUpperCase(Locale.ROOT);
        if (sql.contains("DUPLICATE") || sql.contains("REPLACE")) {
            statement.execute();
        } else {
            statement.executeUpdate();
        }
        return inserted.of(
                statement,
                variant.sql(),
                Objects.requireNonNull(variant.keyColumns()).get(0));
    }

    @Override
    public @Nullable Class<? extends DataAccessException> kindOf(SQLException failure) {
        return switch (failure.getErrorCode()) {
            case EXECUTION_TIME_EXCEEDED -> QueryTimeoutException.class;
            case LOCK_NOWAIT -> CannotAcquireLockException.class;
            case CHECK_VIOLATED, INCORRECT_VALUE -> DataIntegrityViolationException.class;
            default -> super.kindOf(failure);
        };
    }
}
