package io.yeshql.internal.dialect.mariadb;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.describe.Extensions;
import java.lang.reflect.Field;
import java.sql.ResultSetMetaData;
import java.sql.Types;
import java.util.List;

/** Both drivers call a SET a CHAR. The server says what it is in a flag, which JDBC has no way to ask for. */
final class SetColumns {
    private static final int SET_FLAG = 2048;

    private SetColumns() {}

    static List<Column> named(List<Column> columns, ResultSetMetaData metaData) {
        return columns.stream()
                .map(column -> column.type().jdbcType() == Types.CHAR && isSet(metaData, column.index())
                        ? new Column(
                                column.index(),
                                column.label(),
                                new DatabaseType(
                                        Types.CHAR,
                                        DatabaseType.SET,
                                        column.type().precision(),
                                        0))
                        : column)
                .toList();
    }

    /** False where a wrapper or another version of the driver hides the flag. */
    private static boolean isSet(ResultSetMetaData metaData, int index) {
        Object fields = Extensions.get(metaData, "getFields").orElseGet(() -> packets(metaData));
        return fields instanceof Object[] all
                && Extensions.get(all[index - 1], "getFlags")
                        .filter(flags -> (((Number) flags).intValue() & SET_FLAG) != 0)
                        .isPresent();
    }

    private static Object packets(ResultSetMetaData metaData) {
        try {
            Field packets = metaData.getClass().getDeclaredField("fieldPackets");
            return packets.trySetAccessible() ? packets.get(metaData) : metaData;
        } catch (ReflectiveOperationException otherDriver) {
            return metaData;
        }
    }
}
