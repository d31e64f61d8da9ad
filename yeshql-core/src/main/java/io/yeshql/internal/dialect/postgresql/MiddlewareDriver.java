package io.yeshql.internal.dialect.postgresql;

import io.yeshql.internal.describe.Candidate;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.StandardDriver;
import io.yeshql.internal.outline.Outline;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLSyntaxErrorException;
import java.sql.Savepoint;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A layer in front of pgjdbc that parses and routes statements, such as ShardingSphere-JDBC. It checks a statement as
 * it prepares it, but describes none.
 */
public final class MiddlewareDriver extends StandardDriver {

    public MiddlewareDriver(Connection pooled) throws SQLException {
        super(pooled);
    }

    /** It hides the driver, and cannot say what it would send for a text, as any wrapper that passes texts on can. */
    public static boolean isInFrontOf(Connection connection) throws SQLException {
        if (!PostgresqlDriver.isHiddenBy(connection)) {
            return false;
        }
        try {
            connection.nativeSQL("SELECT 1");
            return false;
        } catch (SQLFeatureNotSupportedException | UnsupportedOperationException routes) {
            return true;
        }
    }

    @Override
    protected PreparedStatement prepare(String sql) throws SQLException {
        return Redescribed.of(parsed(sql), () -> columnsOfNoRows(sql));
    }

    /** A query of the user's is never run. */
    @Override
    protected Columns columns(PreparedStatement statement, Candidate candidate) {
        return new Columns.Unknown();
    }

    @Override
    protected boolean checksWhenPreparing() {
        return true;
    }

    /** A call would be refused in the same way. */
    private PreparedStatement parsed(String sql) throws SQLException {
        try {
            return connection.prepareStatement(sql);
        } catch (RuntimeException refused) {
            throw new SQLSyntaxErrorException(refused.getMessage(), "42000", refused);
        }
    }

    /** Of a SELECT that was made in order to learn a type. Any error aborts the transaction that it happens in. */
    private @Nullable ResultSetMetaData columnsOfNoRows(String select) throws SQLException {
        if (!Outline.of(select, new PostgresqlSyntax()).onlyReads()) {
            return null;
        }
        Savepoint before = connection.getAutoCommit() ? null : connection.setSavepoint();
        // Not prepared, since the server would refuse a prepared one whose column has changed.
        try (Statement statement = connection.createStatement()) {
            return statement.executeQuery(select + " LIMIT 0").getMetaData();
        } catch (SQLException e) {
            if (before != null) {
                connection.rollback(before);
            }
            throw e;
        } finally {
            if (before != null) {
                connection.releaseSavepoint(before);
            }
        }
    }
}
