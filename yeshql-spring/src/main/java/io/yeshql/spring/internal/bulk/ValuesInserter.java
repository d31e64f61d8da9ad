package io.yeshql.spring.internal.bulk;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Sends a chunk as one statement, with the row of VALUES once for each element. */
public final class ValuesInserter extends ChunkInserter {

    /** Within what every one of the databases takes, in its default build. */
    private static final int MOST_PLACEHOLDERS = 32_000;

    private final BulkRun run;
    private final int width;
    private @Nullable PreparedStatement statement;
    private int preparedFor;

    public ValuesInserter(BulkRun run, Route route, Bounds bounds) {
        super(run, route, within(run.insert(), bounds));
        this.run = run;
        this.width = run.insert().placeholders();
    }

    private static Bounds within(InsertText insert, Bounds bounds) {
        long rows = Math.min(
                MOST_PLACEHOLDERS / Math.max(1, insert.placeholders()), bounds.size() / 4 / insert.rowLength());
        return new Bounds((int) Math.max(1, Math.min(rows, bounds.rows())), bounds.size(), bounds.key());
    }

    @Override
    protected void send(@Nullable Object[] chunk, int count) throws SQLException {
        PreparedStatement current = statement;
        if (current == null || preparedFor != count) {
            close();
            current = run.prepare(run.insert().repeated(count));
            statement = current;
            preparedFor = count;
        }
        for (int row = 0; row < count; row++) {
            elements.bind(current, row * width, chunk, row * elements.count());
        }
        run.execute(current);
    }

    @Override
    public void close() throws SQLException {
        if (statement != null) {
            statement.close();
        }
    }
}
