package io.yeshql.internal.describe;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import java.sql.Types;

/**
 * A column of a statement's result.
 *
 * @param nullable whether the database positively says that it can be NULL; false does not mean that it cannot
 * @param table where it comes from, or "" if the driver does not tell
 * @param baseColumn its name in that table, or "" if the driver does not tell
 */
public record DescribedColumn(Column column, boolean nullable, String table, String baseColumn) {

    /** Stands in for whatever a driver makes up when it does not know a column's type. */
    static final DatabaseType UNKNOWN_TYPE = new DatabaseType(Types.NULL, "", 0, 0);

    /** False where only a value would tell, as for {@code SELECT ?} . */
    public boolean typeKnown() {
        return column.type().jdbcType() != Types.NULL || !column.type().equals(UNKNOWN_TYPE);
    }
}
