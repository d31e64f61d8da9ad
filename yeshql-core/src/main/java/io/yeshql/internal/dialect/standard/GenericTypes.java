package io.yeshql.internal.dialect.standard;

import io.yeshql.internal.column.ColumnTypes;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import java.sql.JDBCType;
import java.sql.Types;

/** JDBC's types, and the standard's intervals, for which JDBC has no code. */
public final class GenericTypes implements ColumnTypes {

    @Override
    public Kind kind(String name, DatabaseType type) {
        if (type.jdbcType() != Types.ARRAY && name.startsWith("interval")) {
            return name.contains("year") || name.contains("month") ? Kind.OTHER : Kind.INTERVAL;
        }
        // An array's element has a name, but no code.
        int code = type.jdbcType() == Types.OTHER ? codeOf(name) : type.jdbcType();
        return ColumnTypes.super.kind(name, new DatabaseType(code, type.name(), type.precision(), type.scale()));
    }

    @Override
    public String elementName(String array) {
        return array.endsWith("[]") ? array.substring(0, array.length() - 2) : ColumnTypes.super.elementName(array);
    }

    private static int codeOf(String name) {
        String bare = name.replaceFirst("\\(.*\\)", "").replace(" with time zone", "_with_timezone");
        for (JDBCType type : JDBCType.values()) {
            if (type.name().equalsIgnoreCase(bare)) {
                return type.getVendorTypeNumber();
            }
        }
        return name.endsWith("[]") ? Types.ARRAY : Types.OTHER;
    }
}
