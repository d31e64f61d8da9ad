package io.yeshql.spring.internal.dialect.sqlite;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * SQLite rolls a transaction back by itself when a write is cancelled, or says {@code OR ROLLBACK}. Its driver does not
 * notice: every later statement is committed at once, and every commit and rollback fails.
 */
final class SqliteTransaction {
    private SqliteTransaction() {}

    /** Whether the transaction had gone, and an empty one now stands in its place. */
    static boolean replaceIfLost(Connection connection) throws SQLException {
        if (connection.getAutoCommit()) {
            return false;
        }
        try (Statement statement = connection.createStatement()) {
            statement.execute("BEGIN");
            return true;
        } catch (SQLException stillInIt) {
            return false;
        }
    }
}
