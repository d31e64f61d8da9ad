package io.yeshql.internal.column;

import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A column of a result, as the driver reports it.
 *
 * @param index counted from 1
 */
public record Column(int index, String label, DatabaseType type) {

    public static List<Column> of(ResultSetMetaData metaData) throws SQLException {
        List<Column> columns = new ArrayList<>();
        for (int i = 1, count = metaData.getColumnCount(); i <= count; i++) {
            DatabaseType type = new DatabaseType(
                    metaData.getColumnType(i),
                    Objects.requireNonNullElse(metaData.getColumnTypeName(i), ""),
                    metaData.getPrecision(i),
                    metaData.getScale(i));
            columns.add(new Column(i, Objects.requireNonNullElse(metaData.getColumnLabel(i), ""), type));
        }
        return List.copyOf(columns);
    }
}
