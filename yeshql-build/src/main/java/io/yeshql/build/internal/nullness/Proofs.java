package io.yeshql.build.internal.nullness;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.outline.Outline;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** What rules out NULL on one database, on one connection. The defaults trust as little as possible. */
public interface Proofs {

    /** Whether a NOT NULL column that is selected straight from its table can be taken at its word. */
    default boolean trustsColumns() {
        return false;
    }

    /** Whether a plain column may stand beside an aggregate without GROUP BY. It is NULL when there are no rows. */
    default boolean allowsBareColumns() {
        return true;
    }

    /** Whether the base table that a column was taken from forbids NULL in the column of this name. */
    default boolean forbidsNull(DescribedColumn column, String name) throws SQLException {
        return !column.nullable();
    }

    /** Whether text in double quotes is a string, and no name. */
    default boolean doubleQuotesMakeStrings() throws SQLException {
        return false;
    }

    /** Whether {@link #nonNull} takes a statement's filters into account, so that an empty list can undo a proof. */
    default boolean readsFilters() {
        return false;
    }

    /** The columns that the database itself proves non-null. The parameters are those of {@link Nullability}. */
    default BitSet nonNull(
            String sql,
            Outline outline,
            List<DescribedColumn> columns,
            List<Optional<DatabaseType>> parameters,
            boolean everyForm)
            throws SQLException {
        return new BitSet();
    }
}
