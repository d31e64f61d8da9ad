package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Body;
import io.yeshql.spring.internal.plan.Variant;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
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

    /** Whether the statement is sure to give a count and no rows, and the driver is faster when it is told so. */
    default boolean runsAsUpdate(Body.Statement body) {
        return false;
    }

    /** Before a call sends anything on a connection. */
    default void makeWay(Connection connection) throws SQLException {}

    /** Refuses a text that this session would read otherwise than the one that its file was read for. */
    default void checkReading(Connection connection, String sql) throws SQLException {}

    /** Whether the driver's batch of this text does what its statements would do one by one. */
    default boolean canBatch(Connection connection, String sql) throws SQLException {
        return true;
    }

    /** The text of a statement, as a batch has to send it. */
    default String forBatch(String sql) {
        return sql;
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

    /**
     * Notes a stream that has just been opened, if its connection can do nothing else until the last row.
     *
     * @param readRest is run by {@link #makeWay}
     * @return what to run when the stream has left the connection; null if it is in nobody's way
     */
    default @Nullable Runnable occupy(Statement statement, Runnable readRest) throws SQLException {
        return null;
    }

    /** Leaves the connection usable after a stream has failed to open. */
    default void recover(Statement statement) throws SQLException {}

    /** Limits a statement's time, until what this gives is closed. */
    default TimeLimit limit(Statement statement, Duration timeout, @Nullable ConnectionHolder transaction)
            throws SQLException {
        // JDBC counts whole seconds.
        statement.setQueryTimeout((int) Math.min(timeout.plusMillis(999).toSeconds(), Integer.MAX_VALUE / 1000));
        return TimeLimit.NONE;
    }

    /** For a CALL whose rows are wanted, if it needs more than to be run. Asked once for each text. */
    default Optional<Procedure> procedure(Connection connection, String sql) throws SQLException {
        return Optional.empty();
    }

    default void rollBack(Connection connection) throws SQLException {
        connection.rollback();
    }

    /** Whether a change with a RETURNING clause has to be run as a query. */
    default boolean returnsRowsAsQuery() {
        return false;
    }

    /** Why the rows of this change's RETURNING clause would be wrong, if they would. */
    default Optional<String> obstacleToReturning(String sql) {
        return Optional.empty();
    }

    /** Why the generated keys of this INSERT would be wrong, if they would. */
    default Optional<String> obstacleToKeys(Connection connection, String sql, Body.Keys keys) throws SQLException {
        return Optional.empty();
    }

    /** Runs an INSERT, and gives its generated keys. */
    default ResultSet keys(PreparedStatement statement, Variant variant) throws SQLException {
        statement.execute();
        return statement.getGeneratedKeys();
    }

    /** Spring's exception for an error that its translator leaves uncategorized, so that a catch block works the same everywhere. */
    default @Nullable Class<? extends DataAccessException> kindOf(SQLException failure) {
        return null;
    }

    /** For a driver that counts past 2³¹, where a wrapper around it may not. */
    static long largeCount(Statement statement) throws SQLException {
        try {
            return statement.getLargeUpdateCount();
        } catch (UnsupportedOperationException | SQLFeatureNotSupportedException optional) {
            return statement.getUpdateCount();
        }
    }
}
