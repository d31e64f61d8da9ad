package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Column;
import io.yeshql.spring.internal.value.ResultLayout;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.Values;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The readers of one row type. Each result is checked against the layout that its reader was made for, because
 * {@code SELECT *} can change shape under a running application, and differ between tenants' schemas.
 */
public final class RowReaders {
    private static final int MOST_LAYOUTS = 8;

    private final RowType type;
    private final SharedReaders readers;

    /** Replaced whole. Two threads may each add a layout and lose the other's, which is then only made again. */
    private volatile Known[] known = {};

    public RowReaders(RowType type, SharedReaders readers) {
        this.type = type;
        this.readers = readers;
    }

    public RowType type() {
        return type;
    }

    /** The labels replace the driver's, for generated keys, which not every driver names after their columns. */
    public RowReader forResult(ResultSet rows, @Nullable List<String> labels) throws SQLException {
        Known[] seen = known;
        for (Known each : seen) {
            if (each.layout().matches(rows)) {
                return each.reader();
            }
        }
        ResultLayout layout = readers.values().layoutOf(rows);
        RowReader reader = readerFor(labels == null ? layout.columns() : relabel(layout.columns(), labels));
        Known[] more = new Known[Math.min(seen.length + 1, MOST_LAYOUTS)];
        more[0] = new Known(layout, reader);
        System.arraycopy(seen, 0, more, 1, more.length - 1);
        known = more;
        return reader;
    }

    /** Throws {@link ValueException} where the columns do not fill the type. */
    public Mapping mappingFor(List<Column> columns) {
        ColumnMatch match = new ColumnMatch(type, columns, readers.values());
        return match.mapping().orElseThrow(() -> new ValueException(String.join("; ", match.problems())));
    }

    public Values values() {
        return readers.values();
    }

    private RowReader readerFor(List<Column> columns) {
        return readers.of(mappingFor(columns));
    }

    private static List<Column> relabel(List<Column> columns, List<String> labels) {
        if (columns.size() != labels.size()) {
            throw new ValueException(
                    "RETURNING names " + labels.size() + " columns, but the driver returned " + columns.size());
        }
        return columns.stream()
                .map(column -> new Column(column.index(), labels.get(column.index() - 1), column.type()))
                .toList();
    }

    private record Known(ResultLayout layout, RowReader reader) {}
}
