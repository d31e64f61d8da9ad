package io.yeshql.build.internal.index;

import io.yeshql.build.internal.database.SetupException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;

/** How one database's planner is asked about indexes, on one connection in auto-commit mode. */
public interface Indexing {

    /**
     * Whether an index can lead straight to the rows, however few the table has today. A walk over a whole index does
     * not count. In doubt the answer is yes.
     */
    boolean finds(Lookup lookup) throws SQLException;

    /** The same while there is one more index, which is gone afterwards. Only a scratch database is asked this. */
    boolean findsWith(Lookup lookup, NewIndex index) throws SQLException;

    /**
     * The indexes that may serve these criteria, the likeliest first.
     *
     * @param keys one, or several that are {@linkplain Criterion#isOrdered ordered}
     */
    List<IndexShape> shapes(List<Criterion> keys);

    /** The names of a table's indexes. */
    Set<String> indexesOf(StoredTable table) throws SQLException;

    /** Whether it plans with a call's arguments in sight, and so drops the first half of {@code ? IS NULL OR a = ?}. */
    default boolean seesArguments() {
        return true;
    }

    /** Whether it can serve {@code a = ? OR b = ?} with an index for each side. */
    default boolean combinesIndexes() {
        return true;
    }

    /** Serves as {@link #findsWith} where DDL cannot be rolled back. */
    default boolean findsUntil(String drop, Connection connection, Lookup lookup, NewIndex index) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : index.statements()) {
                statement.execute(sql);
            }
            try {
                return finds(lookup);
            } finally {
                drop(statement, drop);
            }
        }
    }

    private static void drop(Statement statement, String sql) {
        try {
            statement.execute(sql);
        } catch (SQLException e) {
            // Not an SQLException, which would cost one answer only: no later one can be trusted.
            throw new SetupException("The scratch database refused '" + sql + "': " + e.getMessage(), e);
        }
    }
}
