package io.yeshql.spring.internal.dialect.h2;

import io.yeshql.internal.describe.Extensions;
import io.yeshql.spring.internal.bulk.BulkRun;
import io.yeshql.spring.internal.bulk.BulkWays;
import io.yeshql.spring.internal.bulk.ChunkInserter;
import io.yeshql.spring.internal.bulk.InsertText;
import io.yeshql.spring.internal.bulk.Inserter;
import io.yeshql.spring.internal.bulk.Route;
import io.yeshql.spring.internal.bulk.ValuesInserter;
import java.sql.SQLException;

/** Bulk inserts into H2, which checks constraints and fires a row's triggers row by row within one statement too. */
public final class H2Bulk implements BulkWays {

    private static final int ROWS = 400;

    private static final String STATEMENT_TRIGGER = "SELECT 1 FROM INFORMATION_SCHEMA.TRIGGERS"
            + " WHERE ACTION_ORIENTATION = 'STATEMENT' AND UPPER(EVENT_OBJECT_TABLE) = UPPER(?)";

    @Override
    public Route best(InsertText insert, boolean returning) {
        return BulkWays.byValues(insert, returning);
    }

    @Override
    public Inserter open(BulkRun run, Route best) throws SQLException {
        if (best.way() != Route.Way.VALUES) {
            return run.by(best);
        }
        if (Extensions.unwrap(run.connection(), "org.h2.jdbc.JdbcConnection").isEmpty()) {
            return run.by(Route.HIDDEN_DRIVER);
        }
        return run.finds(STATEMENT_TRIGGER, run.insert().table().name())
                ? run.by(Route.batch("the table has a trigger for each statement"))
                : new ValuesInserter(run, best, ChunkInserter.Bounds.ofRows(ROWS));
    }
}
