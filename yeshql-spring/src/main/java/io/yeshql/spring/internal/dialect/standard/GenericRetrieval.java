package io.yeshql.spring.internal.dialect.standard;

import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.value.Getter;
import io.yeshql.spring.internal.value.Retrieval;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reading through a driver of which nothing is known. */
public final class GenericRetrieval implements Retrieval {

    @Override
    public Getter held(Kind kind, Scalar wanted) {
        Getter usual = Retrieval.super.held(kind, wanted);
        return switch (kind) {
            // JDBC says that NULL comes as 0, but a driver may give NaN.
            case SMALLINT, INTEGER, BIGINT, REAL, DOUBLE, BOOLEAN ->
                (row, column) -> {
                    Object value = usual.get(row, column);
                    return row.wasNull() ? null : value;
                };
            case INTERVAL -> wanted == Scalar.DURATION ? GenericRetrieval::interval : usual;
            default -> usual;
        };
    }

    /** JDBC names no class for an interval. */
    private static @Nullable Object interval(ResultSet row, int column) throws SQLException {
        String text = row.getString(column);
        try {
            return text == null ? null : row.getObject(column, Duration.class);
        } catch (SQLException onlyAsText) {
            return text;
        }
    }
}
