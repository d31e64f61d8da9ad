package io.yeshql.build.internal.nullness;

import io.yeshql.build.internal.outline.Outline;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Which columns of a statement can never be NULL. */
public final class Nullability {

    private final Dialect dialect;
    private final TextEvidence text;
    private final PostgresqlPlanner planner;

    public Nullability(Connection connection, Dialect dialect) {
        this.dialect = dialect;
        this.text = new TextEvidence(new Tables(connection, dialect), dialect);
        this.planner = new PostgresqlPlanner(connection);
    }

    /**
     * Bit {@code i} is set when column {@code i} is proved non-null.
     *
     * @param everyForm whether the caller asks about every form that the query can take
     */
    public BitSet nonNull(
            String sql, List<DescribedColumn> columns, List<Optional<DatabaseType>> parameters, boolean everyForm)
            throws SQLException {
        Outline outline = new Outline(sql, dialect);
        BitSet proved = text.nonNull(outline, columns);
        if (dialect == Dialect.POSTGRESQL && proved.cardinality() < columns.size()) {
            proved.or(planner.nonNull(sql, outline, columns, parameters, everyForm));
        }
        return proved;
    }
}
