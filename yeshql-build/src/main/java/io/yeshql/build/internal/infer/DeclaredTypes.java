package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.HeaderShapes;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.column.Matched;
import io.yeshql.internal.column.Mismatch;
import io.yeshql.internal.column.RowMatch;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Suggestions;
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
        List<DescribedColumn> columns = known.columns();
        List<Column> all = columns.stream().map(DescribedColumn::column).toList();
        RowMatch<Type> match = HeaderShapes.match(rows.row(), all);
        if (rows.key() != null) {
            checkValue(rows.key(), columns.get(0), true);
            // Whether a list is one array or many rows, and whether a value is absent, is left to start-up.
            if (rows.shape() == Result.Shape.GROUPS
                    && !(rows.row().nonNull() instanceof Type.Row || rows.row() instanceof Type.Tuple)) {
                return;
            }
            if (all.size() == 1) {
                error("returns a map, but its statement gives only the key");
                return;
            }
            RowMatch<Type> rest = HeaderShapes.match(rows.row(), all.subList(1, all.size()));
            match = rest.mismatches().isEmpty() || !(rows.row().nonNull() instanceof Type.Row) ? rest : match;
        }
        match.mismatches().forEach(mismatch -> error(predicateOf(mismatch, columns)));
        if (match.matched() instanceof Matched.Composite<Type> row) {
            for (Matched<Type> member : row.members()) {
                checkMember(member, columns, rows.shape() != Result.Shape.GROUPS);
            }
        } else {
            checkValue(match.matched().source(), columns.get(rows.key() == null ? 0 : 1), true);
        }
    }

    private static String predicateOf(Mismatch mismatch, List<DescribedColumn> columns) {
        if (mismatch instanceof Mismatch.Missing missing) {
            return "gives no column for '" + missing.member() + "' of " + missing.owner()
                    + Suggestions.didYouMean(missing.member(), labels(columns))
                    + "\nIts columns: " + String.join(", ", labels(columns));
        }
        if (mismatch instanceof Mismatch.TupleSize tuple && tuple.left().size() == columns.size()) {
            return "has a tuple of " + tuple.values() + ", but its statement gives " + columns.size()
                    + (columns.size() == 1 ? " column: " : " columns: ") + String.join(", ", labels(columns));
        }
        return "cannot fill its row: " + mismatch.message();
    }

    /** A nested row may be absent as a whole, so only the columns of the outermost are expected to be non-null. */
    private void checkMember(Matched<Type> member, List<DescribedColumn> columns, boolean outermost)
            throws SQLException {
        if (member instanceof Matched.Composite<Type> row) {
            for (Matched<Type> each : row.members()) {
                checkMember(each, columns, false);
            }
        } else if (member instanceof Matched.Children<Type> children) {
            checkMember(children.child(), columns, false);
        } else if (member instanceof Matched.Single<Type> single
                && single.column().isPresent()) {
            DescribedColumn column = columns.get(single.column().get().index() - 1);
            if (single.source().nonNull() instanceof Type.ListOf list && RowMatch.folds(dialect, column.column())) {
                checkValue(list.element(), column, false);
            } else {
                checkValue(single.source(), column, outermost);
            }
        }
    }

    private void checkValue(Type type, DescribedColumn described, boolean warnOfNull) throws SQLException {
        Column column = described.column();
        if (described.typeKnown() && !canRead(column.type(), type.nonNull())) {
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

    private boolean canRead(DatabaseType column, Type type) {
        if (type instanceof Type.ListOf list) {
            Kind kind = Kind.of(dialect, column);
            return Conversions.element(dialect, column)
                    .map(element -> list.element().nonNull() instanceof Type.ListOf
                            || canRead(element, list.element().nonNull()))
                    .orElse(kind.isOpen() || kind == Kind.ARRAY);
        }
        return !(type instanceof Type.Builtin builtin) || Conversions.canRead(dialect, column, builtin.scalar());
    }

    private static List<String> labels(List<DescribedColumn> columns) {
        return columns.stream().map(each -> each.column().label()).toList();
    }

    private void error(String predicate) {
        diagnostics.error(query.at(), "query '" + query.name() + "' " + predicate);
    }

    private void warning(String predicate) {
        diagnostics.warning(query.at(), "query '" + query.name() + "' " + predicate);
    }
}
