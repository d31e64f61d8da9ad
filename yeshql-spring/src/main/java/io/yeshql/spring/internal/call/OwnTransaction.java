package io.yeshql.spring.internal.call;

import io.yeshql.internal.text.Dialect;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A transaction on a connection that was in auto-commit mode, and is again afterwards. */
final class OwnTransaction implements AutoCloseable {
    private final @Nullable Connection connection;
    private final Dialect dialect;
    private boolean committed;

    private OwnTransaction(@Nullable Connection connection, Dialect dialect) {
        this.connection = connection;
        this.dialect = dialect;
    }

    /** Does nothing where the connection is already in a transaction, which its owner will end. */
    static OwnTransaction begin(Connection connection, Dialect dialect) throws SQLException {
        if (!connection.getAutoCommit()) {
            return new OwnTransaction(null, dialect);
        }
        connection.setAutoCommit(false);
        return new OwnTransaction(connection, dialect);
    }

    void commit() throws SQLException {
        if (connection != null) {
            connection.commit();
            committed = true;
        }
    }

    /** If the rollback fails, auto-commit stays off: switching it on would commit. */
    @Override
    public void close() throws SQLException {
        if (connection != null) {
            if (!committed) {
                if (dialect == Dialect.SQLITE) {
                    SqliteTransaction.replaceIfLost(connection);
                }
                connection.rollback();
            }
            connection.setAutoCommit(true);
        }
    }
}
