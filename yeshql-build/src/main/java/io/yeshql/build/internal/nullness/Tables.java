package io.yeshql.build.internal.nullness;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Set;
import java.util.TreeSet;

/** What the catalog says about the tables of the current database. Names are compared in any case. */
public final class Tables {

    private final Connection connection;
    private final Set<String> stored = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> derived = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private boolean read;

    public Tables(Connection connection) {
        this.connection = connection;
    }

    /** Whether a view, a synonym or the like has this name: anything that may hide a join. */
    boolean isDerived(String name) throws SQLException {
        read();
        return derived.contains(name);
    }

    /** Whether only base tables have this name. */
    public boolean isStored(String name) throws SQLException {
        read();
        return stored.contains(name) && !derived.contains(name);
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
