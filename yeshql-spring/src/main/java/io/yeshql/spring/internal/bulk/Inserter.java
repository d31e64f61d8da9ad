package io.yeshql.spring.internal.bulk;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Sends the elements of one call, and tells its {@link BulkRun} what came of them. */
public interface Inserter extends AutoCloseable {

    /** Settled once an element has been added. */
    Route route();

    /** Takes an array that holds one element, and is done with that element when it returns. */
    void add(@Nullable Object[] one) throws SQLException;

    /** Sends what is still waiting. */
    void finish() throws SQLException;

    @Override
    default void close() throws SQLException {}
}
