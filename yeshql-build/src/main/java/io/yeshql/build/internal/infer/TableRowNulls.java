package io.yeshql.build.internal.infer;

import io.yeshql.internal.column.HeaderShapes;
import io.yeshql.internal.column.Matched;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.RowSource;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.text.Diagnostics;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Warns of a query that could put NULL into a component which a table's row has as non-null. */
final class TableRowNulls {

    private final Query query;
    private final Forms forms;
    private final Judge judge;
    private final Diagnostics diagnostics;

    /** A column that fills such a component. */
    private record Filling(Type.Row row, String component, int index, boolean outermost) {}

    TableRowNulls(Query query, Forms forms, Judge judge, Diagnostics diagnostics) {
        this.query = query;
        this.forms = forms;
        this.judge = judge;
        this.diagnostics = diagnostics;
    }

    void check(Type row) throws SQLException {
        Form form = forms.trials().get(0);
        if (!(form.columns() instanceof Columns.Known known)) {
            return;
        }
        List<DescribedColumn> columns = known.columns();
        List<Filling> fillings = new ArrayList<>();
        collect(
                HeaderShapes.match(
                                row,
                                columns.stream().map(DescribedColumn::column).toList())
                        .matched(),
                true,
                fillings);
        if (fillings.isEmpty() || !forms.keepsColumns()) {
            return;
        }
        BitSet proved = forms.nonNull(columns.size());
        List<Origins.Origin> origins = judge.origins().ofResult(form.outline(), columns.size());
        boolean pads = Nodes.deep(form.outline().nodes()).stream()
                .anyMatch(node -> node.is("LEFT", "RIGHT", "FULL", "ROLLUP", "CUBE", "SETS"));
        Map<String, List<String>> doubtful = new LinkedHashMap<>();
        for (Filling filling : fillings) {
            Origins.Origin origin = origins.get(filling.index());
            boolean nullable = columns.get(filling.index()).nullable();
            // A table's own column, with no outer join in sight, is taken at its word. One that the database calls
            // nullable has its warning already.
            boolean plain = !pads
                    && !nullable
                    && origin.columns().size() <= 1
                    && origin.values().isEmpty();
            if (!proved.get(filling.index()) && !plain && !(nullable && filling.outermost())) {
                doubtful.computeIfAbsent(filling.row().name(), name -> new ArrayList<>())
                        .add("'" + filling.component() + "'");
            }
        }
        doubtful.forEach((name, components) -> diagnostics.warning(
                query.at(),
                "query '" + query.name() + "' could put NULL into " + String.join(", ", components) + " of " + name
                        + ", where its table allows none\nUnless the query rules that out, give it a row of its own, or make the"
                        + " whole record optional, as in '(one :: " + name + "?)'."));
    }

    /** A record that is nullable or listed is absent when its columns are NULL. */
    private static void collect(Matched<Type> match, boolean outermost, List<Filling> fillings) {
        if (!(match instanceof Matched.Composite<Type> record)
                || (!outermost && record.source().nullable())) {
            return;
        }
        for (int i = 0; i < record.members().size(); i++) {
            Matched<Type> member = record.members().get(i);
            if (member instanceof Matched.Single<Type> single
                    && record.source().nonNull() instanceof Type.Row row
                    && row.source() instanceof RowSource.Table
                    && !single.source().nullable()
                    && single.column().isPresent()) {
                fillings.add(new Filling(
                        row,
                        row.components().get(i).name(),
                        single.column().get().index() - 1,
                        outermost));
            }
            collect(member, false, fillings);
        }
    }
}
