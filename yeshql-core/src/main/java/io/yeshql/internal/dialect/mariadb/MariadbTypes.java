package io.yeshql.internal.dialect.mariadb;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.ColumnTypes;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;

/** The types of MariaDB and MySQL, as either driver reports them. */
public class MariadbTypes implements ColumnTypes {
    @Override
    public Kind kind(String name, DatabaseType type) {
        boolean unsigned = name.endsWith("unsigned");
        return switch (type.jdbcType()) {
            case Types.BIT, Types.BOOLEAN -> type.precision() > 1 ? Kind.BITS : Kind.FLAG;
            case Types.SMALLINT -> unsigned ? Kind.INTEGER : Kind.SMALLINT;
            case Types.INTEGER -> unsigned && !name.startsWith("medium") ? Kind.BIGINT : Kind.INTEGER;
            case Types.BIGINT -> unsigned ? Kind.HUGE_INTEGER : Kind.BIGINT;
            case Types.DATE -> name.equals("year") ? Kind.SMALLINT : Kind.DATE;
            case Types.TIME -> Kind.TIME_OR_SPAN;
            case Types.TIMESTAMP -> name.equals("timestamp") ? Kind.SESSION_TIMESTAMP : Kind.TIMESTAMP;
            default ->
                name.equals("uuid") ? Kind.UUID : name.equals("json") ? Kind.JSON : ColumnTypes.super.kind(name, type);
        };
    }

    @Override
    public boolean hasArrays() {
        return false;
    }

    @Override
    public List<String> driverClasses() {
        return List.of(
                "com.mysql.cj.jdbc.JdbcConnection",
                "com.mysql.cj.jdbc.ConnectionImpl",
                "com.mysql.cj.NativeSession",
                "com.mysql.cj.protocol.a.NativeProtocol",
                "com.mysql.cj.protocol.a.result.ResultsetRowsStreaming");
    }

    @Override
    public boolean comparesLoosely() {
        return true;
    }

    @Override
    public List<Column> columns(ResultSetMetaData metaData) throws SQLException {
        return SetColumns.named(Column.of(metaData), metaData);
    }
}
