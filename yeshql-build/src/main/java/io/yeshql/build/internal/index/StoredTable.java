package io.yeshql.build.internal.index;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A base table, as the catalog spells it.
 *
 * @param schema nothing for the current one
 * @param sql its quoted name, with that schema
 */
public record StoredTable(String schema, String name, String sql) {

    /** The first key of each of its indexes, by the index's name; nothing for a key that the driver does not tell. */
    public Map<String, String> indexes(Connection connection) throws SQLException {
        DatabaseMetaData metaData = connection.getMetaData();
        boolean schemas = metaData.supportsSchemasInTableDefinitions();
        String catalog = schemas || schema.isEmpty() ? connection.getCatalog() : schema;
        Map<String, String> firstKeys = new TreeMap<>();
        try (ResultSet keys =
                metaData.getIndexInfo(catalog, schema.isEmpty() ? connection.getSchema() : schema, name, false, true)) {
            while (keys.next()) {
                if (keys.getInt("ORDINAL_POSITION") == 1) {
                    firstKeys.put(
                            keys.getString("INDEX_NAME"),
                            Objects.requireNonNullElse(keys.getString("COLUMN_NAME"), ""));
                }
            }
        }
        return firstKeys;
    }
}
