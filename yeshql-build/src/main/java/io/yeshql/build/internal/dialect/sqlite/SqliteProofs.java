package io.yeshql.build.internal.dialect.sqlite;

import io.yeshql.build.internal.nullness.Proofs;
import io.yeshql.internal.describe.DescribedColumn;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** SQLite, whose driver's word on NULL cannot be taken. */
public record SqliteProofs(Connection connection) implements Proofs {

    /** A primary key may hold NULL, unless it is the row id, which is the one that has no index. */
    private static final String NOT_NULL = """
            SELECT "notnull" OR (pk > 0 AND NOT EXISTS (SELECT 1 FROM pragma_index_list(?1) WHERE origin = 'pk'))
            FROM pragma_table_info(?1)
            WHERE name = ?2 COLLATE NOCASE
              AND EXISTS (SELECT 1 FROM pragma_table_list(?1) WHERE type = 'table')""";

    @Override
    public boolean trustsColumns() {
        return true;
    }

    @Override
    public boolean forbidsNull(DescribedColumn column, String name) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(NOT_NULL)) {
            statement.setString(1, column.table());
            statement.setString(2, name);
            try (ResultSet row = statement.executeQuery()) {
                return row.next() && row.getBoolean(1);
            }
        }
    }
}
