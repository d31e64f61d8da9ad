package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import java.sql.SQLException;
import java.util.List;

/** Holds the types of a header against what the database says. Classes of the application are left to start-up. */
final class DeclaredTypes {

    private final Query query;
    private final TypeMapping mapping;
    private final Dialect dialect;
    private final Diagnostics diagnostics;

    DeclaredTypes(Query query, TypeMapping mapping, Dialect dialect, Diagnostics diagnostics) {
        this.query = query;
        this.mapping = mapping;
        this.dialect = dialect;
        this.diagnostics = diagnostics;
    }

    void checkResult(Result.Rows rows, Columns described) throws SQLException {
        if (described instanceof Columns.None
                && rows.shape() == Result.Shape.ONE
                && !(rows.row() instanceof Type.Inferred)) {
            error("promises one row, but its statement gives none");
        }
        if (!(described instanceof Columns.Known known)) {
            return;
        }
        ColumnReads reads = new ColumnReads(rows, known.columns(), dialect);
        reads.problems().values().forEach(this::error);
        for (ColumnReads.Read read : reads.all()) {
            checkValue(read.type(), read.column(), read.outermost());
        }
    }

    private void checkValue(Type type, DescribedColumn described, boolean warnOfNull) throws SQLException {
        Column column = described.column();
        if (described.typeKnown() && !ColumnReads.canRead(dialect, column.type(), type.nonNull())) {
            error("reads column '" + column.label() + "' as " + type.nonNull().spelling() + ", but it is "
                    + column.type().name());
        } else if (warnOfNull
                && query.columns().stream().noneMatch(each -> each.isFor(column.label()))
                && described.nullable()
                && !type.nullable()
                && !(type instanceof Type.Inferred)) {
            warning("reads column '" + column.label() + "' as " + type.spelling() + ", but it can be NULL; write '"
                    + type.spelling() + "?' unless the query rules that out");
        }
        if (type.nonNull() instanceof Type.Enumeration declared) {
            List<String> missing = mapping.missingLabels(column.type(), declared);
            if (!missing.isEmpty()) {
                warning("reads column '" + column.label() + "' as " + declared.name() + ", which has no constant for '"
                        + String.join("', '", missing) + "'");
            }
        }
    }

    private void error(String predicate) {
        diagnostics.error(query.at(), "query '" + query.name() + "' " + predicate);
    }

    private void warning(String predicate) {
        diagnostics.warning(query.at(), "query '" + query.name() + "' " + predicate);
    }
}
