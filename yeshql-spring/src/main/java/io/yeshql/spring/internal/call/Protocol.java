package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Body;
import io.yeshql.spring.internal.plan.Variant;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.datasource.ConnectionHolder;

/** How calls are made through one database's driver. The defaults are JDBC's. */
public interface Protocol {
    /** The rows that a statement has changed, just after it ran. */
    default long changed(PreparedStatement statement, Body.Statement body) throws SQLException {
        return statement.getUpdateCount();
    }

    /** Whether a change that returns rows is complete only when the last of them has been read. */
    default boolean changesAsItIsRead() {
        return false;
    }

    /** Whether the driver reads a whole result at once unless auto-commit is off. */
    default boolean streamsOnlyInTransaction() {
        return false;
    }

    /** Has the driver read so many rows at a time. */
    default void stream(Statement statement, int fetchSize) throws SQLException {
        statement.setFetchSize(fetchSize);
    }

    /** Limits a statement's time, until what this gives is closed. */
    default TimeLimit limit(Statement statement, Duration timeout, @Nullable ConnectionHolder transaction)
            throws SQLException {
        // JDBC counts whole seconds.
        statement.setQueryTimeout((int) Math.min(timeout.plusMillis(999).toSeconds(), Integer.MAX_VALUE / 1000));
        return TimeLimit.NONE;
    }

    default void rollBack(Connection connection) throws SQLException {
        connection.rollback();
    }

    /** Why the generated keys of this INSERT would be wrong, if they would. */
    default Optional<String> obstacleToKeys(Connection connection, String sql, Body.Keys keys) throws SQLException {
        return Optional.empty();
    }

    /** The generated keys of an INSERT that has just run. */
    default ResultSet keys(PreparedStatement statement, Variant variant) throws SQLException {
        return statement.getGeneratedKeys();
    }

    /** Spring's exception for an error that its translator leaves uncategorized, so that a catch block works the same everywhere. */
    default @Nullable Class<? extends DataAccessException> kindOf(SQLException failure) {
        return null;
    }
}
