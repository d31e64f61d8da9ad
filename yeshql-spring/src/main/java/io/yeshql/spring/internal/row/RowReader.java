package io.yeshql.spring.internal.row;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads results of one layout. Shared between threads. */
public interface RowReader {
    List<@Nullable Object> all(ResultSet rows) throws SQLException;

    /** The only value, or an {@link Absent}. */
    @Nullable
    Object only(ResultSet rows) throws SQLException;

    /** Reads value by value, in constant memory. */
    Cursor open(ResultSet rows);

    /** What stands in place of a value, since null is one. */
    enum Absent {
        NONE,
        SEVERAL
    }

    /** A position in a result. */
    @FunctionalInterface
    interface Cursor {
        /** The next value, or {@link Absent#NONE} at the end. */
        @Nullable
        Object next() throws SQLException;
    }
}
