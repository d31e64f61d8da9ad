package io.yeshql.build.internal.nullness;

import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Set;
import java.util.TreeSet;

/** What the catalog says about the tables of the current database. Names are compared in any case. */
final class Tables {

    private static final String SQLITE_NOT_NULL = """
            SELECT "notnull" OR (pk > 0 AND NOT EXISTS (SELECT 1 FROM pragma_index_list(?1) WHERE origin = 'pk'))
            FROM pragma_table_info(?1)
            WHERE name = ?2 COLLATE NOCASE
              AND EXISTS (SELECT 1 FROM pragma_table_list(?1) WHERE type = 'table')""";

    private final Connection connection;
    private final Dialect dialect;
    private final Set<String> stored = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> derived = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private boolean read;

    Tables(Connection connection, Dialect dialect) {
        this.connection = connection;
        this.dialect = dialect;
    }

    /** Whether a view, a synonym or the like has this name: anything that may hide a join. */
    boolean isDerived(String name) throws SQLException {
        read();
        return derived.contains(name);
    }

    /** Whether the table forbids NULL in the column that this one was taken from. */
    boolean forbidsNull(DescribedColumn column, String name) throws SQLException {
        read();
        if (!stored.contains(column.table()) || derived.contains(column.table())) {
            return false;
        }
        if (dialect != Dialect.SQLITE) {
            return !column.nullable();
        }
        // A primary key may hold NULL in SQLite, unless it is the row id, which is the one that has no index.
        try (PreparedStatement statement = connection.prepareStatement(SQLITE_NOT_NULL)) {
            statement.setString(1, column.table());
            statement.setString(2, name);
            try (ResultSet row = statement.executeQuery()) {
                return row.next() && row.getBoolean(1);
            }
        }
    }

    private void read() throws SQLException {
        if (read) {
            return;
        }
        try (ResultSet tables = connection.getMetaData().getTables(connection.getCatalog(), null, "%", null)) {
            while (tables.next()) {
                String type = String.valueOf(tables.getString("TABLE_TYPE"));
                if (!"INFORMATION_SCHEMA".equalsIgnoreCase(tables.getString("TABLE_SCHEM"))) {
                    (type.matches("(BASE |PARTITIONED )?TABLE") ? stored : derived).add(tables.getString("TABLE_NAME"));
                }
            }
        }
        read = true;
    }
}
