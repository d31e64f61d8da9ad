package io.yeshql.spring.internal.value;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one column of the current row. Its {@link ValueException} gives only the reason; the caller adds the column. */
@FunctionalInterface
public interface Getter {

    @Nullable
    Object get(ResultSet row, int column) throws SQLException;

    /** Converts what is not NULL. */
    default Getter then(Function<Object, @Nullable Object> conversion) {
        return (row, column) -> {
            Object value = get(row, column);
            return value == null ? null : conversion.apply(value);
        };
    }
}
