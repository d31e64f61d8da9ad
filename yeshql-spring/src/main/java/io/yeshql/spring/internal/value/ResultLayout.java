package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.ColumnTypes;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns that readers were chosen for, and the proof, on every call, that a result still has them. */
public final class ResultLayout {
    private final List<Column> columns;
    private final String[] labels;
    private final Retrieval.TypeCheck types;
    private final Retrieval.@Nullable ShortCut shortCut;

    ResultLayout(ResultSet result, Retrieval retrieval, ColumnTypes known) throws SQLException {
        this.columns = known.columns(result.getMetaData());
        this.labels = columns.stream().map(Column::label).toArray(String[]::new);
        this.types = retrieval.typeCheck(Column.of(result.getMetaData()), result);
        this.shortCut = retrieval.shortCut(result);
    }

    public List<Column> columns() {
        return columns;
    }

    /** Whether readers chosen for these columns read that result rightly. */
    public boolean matches(ResultSet result) throws SQLException {
        if (shortCut != null && shortCut.isSame(result)) {
            return true;
        }
        ResultSetMetaData metaData = result.getMetaData();
        if (metaData.getColumnCount() != labels.length) {
            return false;
        }
        for (int i = 0; i < labels.length; i++) {
            if (!labels[i].equals(Objects.requireNonNullElse(metaData.getColumnLabel(i + 1), ""))) {
                return false;
            }
        }
        return types.holds(result, metaData);
    }
}
