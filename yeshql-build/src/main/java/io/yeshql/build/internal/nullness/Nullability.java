package io.yeshql.build.internal.nullness;

import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Outline;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Which columns of a statement can never be NULL. */
public final class Nullability {

    private final Dialect dialect;
    private final TextEvidence text;
    private final Proofs proofs;

    public Nullability(Connection connection, Dialect dialect) {
        this.dialect = dialect;
        this.proofs = Vendor.of(dialect).proofs().apply(connection);
        this.text = new TextEvidence(new Tables(connection), proofs);
    }

    /** Whether a proof may rest on a filter, such as {@code NOT IN (…)}, which an empty list takes away. */
    public boolean readsFilters() {
        return proofs.readsFilters();
    }

    /**
     * Bit {@code i} is set when column {@code i} is proved non-null.
     *
     * @param everyForm whether the caller asks about every form that the query can take
     */
    public BitSet nonNull(
            String sql, List<DescribedColumn> columns, List<Optional<DatabaseType>> parameters, boolean everyForm)
            throws SQLException {
        Outline outline = Outline.of(sql, dialect.syntax());
        BitSet proved = text.nonNull(outline, columns);
        if (proved.cardinality() < columns.size()) {
            proved.or(proofs.nonNull(sql, outline, columns, parameters, everyForm));
        }
        return proved;
    }
}
