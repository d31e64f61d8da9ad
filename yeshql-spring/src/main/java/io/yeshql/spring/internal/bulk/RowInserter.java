package io.yeshql.spring.internal.bulk;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Runs the statement for each element, as the query's own method does. */
record RowInserter(BulkRun run, Route route) implements Inserter {

    @Override
    public void add(@Nullable Object[] one) throws SQLException {
        run.execute(run.bound(one));
    }

    @Override
    public void finish() {}
}
