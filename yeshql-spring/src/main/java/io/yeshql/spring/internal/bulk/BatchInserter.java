package io.yeshql.spring.internal.bulk;

import io.yeshql.spring.internal.call.TimeLimit;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** Sends the statement as it is, in the driver's batches. With RETURNING, their generated keys are the rows. */
public final class BatchInserter implements Inserter {

    private static final int MOST_ROWS = 2000;

    /** For a command of more than 128 KB, MariaDB's driver allocates a far larger buffer. */
    private static final long MOST_SIZE = 160_000;

    private final BulkRun run;
    private final Route route;
    private final PreparedStatement statement;
    private final ElementValues elements;
    private final @Nullable Object[] row;
    private int rows;
    private long size;

    /** Closes the statement in the end. */
    public BatchInserter(BulkRun run, Route route, PreparedStatement statement) {
        this.run = run;
        this.route = route;
        this.statement = statement;
        this.elements = new ElementValues(run);
        this.row = new Object[elements.count()];
    }

    @Override
    public Route route() {
        return route;
    }

    @Override
    public void add(@Nullable Object[] one) throws SQLException {
        long more = elements.take(one, row);
        if (size + more > MOST_SIZE) {
            finish();
        }
        elements.bind(statement, 0, row, 0);
        statement.addBatch();
        size += more;
        if (++rows == MOST_ROWS || size > MOST_SIZE) {
            finish();
        }
    }

    @Override
    @SuppressWarnings("try")
    public void finish() throws SQLException {
        if (rows == 0) {
            return;
        }
        try (TimeLimit limit = run.limit(statement)) {
            for (int count : statement.executeBatch()) {
                // A driver that joins the rows of a batch gives no counts. It is given only rows that count once.
                run.changed(count == Statement.SUCCESS_NO_INFO ? 1 : count);
            }
        }
        if (run.isReturning()) {
            run.returned(statement.getGeneratedKeys());
        }
        rows = 0;
        size = 0;
    }

    @Override
    public void close() throws SQLException {
        statement.close();
    }
}
