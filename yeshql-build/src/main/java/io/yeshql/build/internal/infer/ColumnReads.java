package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.HeaderShapes;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.column.Matched;
import io.yeshql.internal.column.Mismatch;
import io.yeshql.internal.column.RowMatch;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which column each value of a result is read from, as far as its header tells. */
public final class ColumnReads {

    /**
     * One value.
     *
     * @param outermost whether it is no part of a nested row, which may be absent as a whole
     * @param folded whether it is an element of a list that is collected over the rows of a join
     */
    public record Read(Type type, DescribedColumn column, boolean outermost, boolean folded) {
        public String label() {
            return column.column().label();
        }
    }

    private final List<DescribedColumn> columns;
    private final Dialect dialect;
    private final List<Read> reads = new ArrayList<>();
    private final Map<String, String> problems = new LinkedHashMap<>();

    public ColumnReads(Result.Rows rows, List<DescribedColumn> columns, Dialect dialect) {
        this.columns = columns;
        this.dialect = dialect;
        List<Column> all = columns.stream().map(DescribedColumn::column).toList();
        RowMatch<Type> match = HeaderShapes.match(rows.row(), all);
        if (rows.key() != null) {
            reads.add(new Read(rows.key(), columns.get(0), true, false));
            // Whether a list is one array or many rows, and whether a value is absent, is left to start-up.
            if (rows.shape() == Result.Shape.GROUPS
                    && !(rows.row().nonNull() instanceof Type.Row || rows.row() instanceof Type.Tuple)) {
                return;
            }
            if (all.size() == 1) {
                problems.put("key", "returns a map, but its statement gives only the key");
                return;
            }
            RowMatch<Type> rest = HeaderShapes.match(rows.row(), all.subList(1, all.size()));
            match = rest.mismatches().isEmpty() || !(rows.row().nonNull() instanceof Type.Row) ? rest : match;
        }
        match.mismatches().forEach(mismatch -> problems.put(subjectOf(mismatch), predicateOf(mismatch)));
        if (match.matched() instanceof Matched.Composite<Type> row) {
            row.members().forEach(member -> add(member, rows.shape() != Result.Shape.GROUPS));
        } else {
            reads.add(new Read(match.matched().source(), columns.get(rows.key() == null ? 0 : 1), true, false));
        }
    }

    public List<Read> all() {
        return reads;
    }

    /** Why the columns do not fill the row, as what follows a query's name, by the part of the row that is at fault. */
    public Map<String, String> problems() {
        return problems;
    }

    /** Whether some value of such a column can be read as the type, which is not nullable. */
    public static boolean canRead(Dialect dialect, DatabaseType column, Type type) {
        if (type instanceof Type.ListOf list) {
            Kind kind = Kind.of(dialect, column);
            return Conversions.element(dialect, column)
                    .map(element -> list.element().nonNull() instanceof Type.ListOf
                            || canRead(dialect, element, list.element().nonNull()))
                    .orElse(kind.isOpen() || kind == Kind.ARRAY);
        }
        return !(type instanceof Type.Builtin builtin) || Conversions.canRead(dialect, column, builtin.scalar());
    }

    private void add(Matched<Type> member, boolean outermost) {
        if (member instanceof Matched.Composite<Type> row) {
            row.members().forEach(each -> add(each, false));
        } else if (member instanceof Matched.Children<Type> children) {
            add(children.child(), false);
        } else if (member instanceof Matched.Single<Type> single
                && single.column().isPresent()) {
            DescribedColumn column = columns.get(single.column().get().index() - 1);
            reads.add(
                    single.source().nonNull() instanceof Type.ListOf list && RowMatch.folds(dialect, column.column())
                            ? new Read(list.element(), column, false, true)
                            : new Read(single.source(), column, outermost, false));
        }
    }

    private static String subjectOf(Mismatch mismatch) {
        return mismatch.getClass().getSimpleName()
                + (mismatch instanceof Mismatch.Missing missing ? missing.path() : "")
                + (mismatch instanceof Mismatch.Repeated repeated ? repeated.path() : "");
    }

    private String predicateOf(Mismatch mismatch) {
        List<String> labels =
                columns.stream().map(each -> each.column().label()).toList();
        if (mismatch instanceof Mismatch.Missing missing) {
            return "gives no column for '" + missing.member() + "' of " + missing.owner()
                    + Suggestions.didYouMean(missing.member(), labels)
                    + "\nIts columns: " + String.join(", ", labels);
        }
        if (mismatch instanceof Mismatch.TupleSize tuple && tuple.left().size() == columns.size()) {
            return "has a tuple of " + tuple.values() + ", but its statement gives " + columns.size()
                    + (columns.size() == 1 ? " column: " : " columns: ") + String.join(", ", labels);
        }
        return "cannot fill its row: " + mismatch.message();
    }
}
