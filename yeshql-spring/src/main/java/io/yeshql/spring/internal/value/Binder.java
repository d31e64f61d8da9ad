package io.yeshql.spring.internal.value;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Sets one placeholder to a value of one type. Shared between threads. */
@FunctionalInterface
public interface Binder {

    /** Throws {@link ValueException} where the database could not hold the value. */
    void bind(PreparedStatement statement, int index, @Nullable Object value) throws SQLException;
}
