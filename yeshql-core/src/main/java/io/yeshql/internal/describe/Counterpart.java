package io.yeshql.internal.describe;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;

/**
 * The type of a column or an expression, as the database describes it in the scope where it was written.
 *
 * @param probe the SELECT that was described for it, and never run; nothing where the catalog told
 */
public record Counterpart(Column column, String probe) {
    public DatabaseType type() {
        return column.type();
    }
}
