package io.yeshql.internal.dialect.standard;

import io.yeshql.internal.lex.Syntax;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Savepoint;

/**
 * Standard SQL, which has no way to write an empty list that every database takes.
 *
 * @param testsTruth whether it is written with {@code IS UNKNOWN}, for a database that takes the NULL of a sub-query for
 *     text. The sub-query is the default, since more databases lack boolean tests
 */
public record GenericSyntax(boolean testsTruth) implements Syntax {

    /** Prepares a statement in each way, and runs none. */
    public static boolean needsTruthTests(Connection connection) throws SQLException {
        try {
            return !new GenericSyntax(false).isTakenBy(connection) && new GenericSyntax(true).isTakenBy(connection);
        } catch (SQLFeatureNotSupportedException | UnsupportedOperationException cannotAsk) {
            return false;
        }
    }

    @Override
    public String emptyIn(boolean negated, String nulls) {
        if (!testsTruth) {
            return Syntax.super.emptyIn(negated, nulls);
        }
        return "IN ((" + nulls + ")) IS " + (negated ? "UNKNOWN" : "NOT UNKNOWN");
    }

    /** Oracle, Db2 and SQL Server do not have the word. */
    @Override
    public boolean recursesUnasked() {
        return true;
    }

    private boolean isTakenBy(Connection pooled) throws SQLException {
        // Beneath a pool, which may close a connection on an error; and an error may abort a transaction.
        Connection connection = pooled.isWrapperFor(Connection.class) ? pooled.unwrap(Connection.class) : pooled;
        Savepoint before =
                !connection.getAutoCommit() && connection.getMetaData().supportsSavepoints()
                        ? connection.setSavepoint()
                        : null;
        try {
            connection
                    .prepareStatement("SELECT n" + fromOneRow() + " WHERE n " + emptyIn(false, "NULL"))
                    .close();
            return true;
        } catch (SQLException refused) {
            if (before != null) {
                connection.rollback(before);
            }
            return false;
        }
    }
}
