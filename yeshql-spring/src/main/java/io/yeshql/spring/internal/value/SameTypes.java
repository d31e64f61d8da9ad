package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Compares a result's types with known ones, through JDBC's metadata. */
public final class SameTypes implements Retrieval.TypeCheck {
    private final DatabaseType[] types;
    private final IntPredicate nameMatters;
    private final boolean bitsHaveWidth;

    /** The predicate says of a JDBC type whether types that are read differently share it. */
    public SameTypes(List<Column> columns, IntPredicate nameMatters, boolean bitsHaveWidth) {
        this.types = columns.stream().map(Column::type).toArray(DatabaseType[]::new);
        this.nameMatters = nameMatters;
        this.bitsHaveWidth = bitsHaveWidth;
    }

    @Override
    public boolean holds(ResultSet result, ResultSetMetaData metaData) throws SQLException {
        for (int i = 0; i < types.length; i++) {
            DatabaseType type = types[i];
            int code = type.jdbcType();
            if (code != metaData.getColumnType(i + 1)
                    || (nameMatters.test(code)
                            && !type.name().equals(Objects.requireNonNullElse(metaData.getColumnTypeName(i + 1), "")))
                    || ((code == Types.BIT || code == Types.BOOLEAN)
                            && bitsHaveWidth
                            && type.precision() != metaData.getPrecision(i + 1))) {
                return false;
            }
        }
        return true;
    }
}
