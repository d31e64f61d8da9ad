package io.yeshql.spring.internal.call;

import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A transaction on a connection that was in auto-commit mode, and is again afterwards. */
final class OwnTransaction implements AutoCloseable {
    private final @Nullable Connection connection;
    private final Protocol protocol;
    private boolean committed;

    private OwnTransaction(@Nullable Connection connection, Protocol protocol) {
        this.connection = connection;
        this.protocol = protocol;
    }

    /** Does nothing where the connection is already in a transaction, which its owner will end. */
    static OwnTransaction begin(Connection connection, Protocol protocol) throws SQLException {
        if (!connection.getAutoCommit()) {
            return new OwnTransaction(null, protocol);
        }
        connection.setAutoCommit(false);
        return new OwnTransaction(connection, protocol);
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
                protocol.rollBack(connection);
            }
            connection.setAutoCommit(true);
        }
    }
}
