package io.yeshql.spring.internal.dialect.h2;

import io.yeshql.spring.internal.value.Retrieval;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.h2.jdbc.JdbcResultSet;
import org.h2.result.ResultInterface;
import org.h2.value.TypeInfo;
import org.jspecify.annotations.Nullable;

/**
 * The labels and types from which H2 derives a result's metadata. Asking through JDBC checks, traces and translates for
 * each column, which is a fifteenth of a call for one row in memory. This is only a short cut to "the same".
 */
final class H2Columns implements Retrieval.ShortCut {

    private final String[] labels;
    private final TypeInfo[] types;

    private H2Columns(ResultInterface result) {
        labels = new String[result.getVisibleColumnCount()];
        types = new TypeInfo[labels.length];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = result.getAlias(i);
            types[i] = result.getColumnType(i);
        }
    }

    /** Null where a wrapper hides the driver. It calls every method of H2's that {@link #isSame} does. */
    static @Nullable H2Columns of(ResultSet rows) throws SQLException {
        ResultInterface result = resultOf(rows);
        return result == null ? null : new H2Columns(result);
    }

    @Override
    public boolean isSame(ResultSet rows) throws SQLException {
        ResultInterface result = resultOf(rows);
        if (result == null || result.getVisibleColumnCount() != labels.length) {
            return false;
        }
        for (int i = 0; i < labels.length; i++) {
            String label = result.getAlias(i);
            if (label == null || !label.equals(labels[i]) || !types[i].equals(result.getColumnType(i))) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable ResultInterface resultOf(ResultSet rows) throws SQLException {
        return rows.isWrapperFor(JdbcResultSet.class)
                ? rows.unwrap(JdbcResultSet.class).getResult()
                : null;
    }
}
