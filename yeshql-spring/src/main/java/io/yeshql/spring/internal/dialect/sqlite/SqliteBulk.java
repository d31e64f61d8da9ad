package io.yeshql.spring.internal.dialect.sqlite;

import io.yeshql.internal.describe.Extensions;
import io.yeshql.spring.internal.bulk.BulkRun;
import io.yeshql.spring.internal.bulk.BulkWays;
import io.yeshql.spring.internal.bulk.ChunkInserter;
import io.yeshql.spring.internal.bulk.InsertText;
import io.yeshql.spring.internal.bulk.Inserter;
import io.yeshql.spring.internal.bulk.Route;
import io.yeshql.spring.internal.bulk.ValuesInserter;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Bulk inserts into SQLite. Within one statement it goes row by row too, except for foreign keys. */
public final class SqliteBulk implements BulkWays {

    private static final int ROWS = 150;

    private static final String REFERS_TO_ITSELF =
            "SELECT 1 FROM pragma_foreign_key_list(?, ?) WHERE \"table\" = ? COLLATE NOCASE";

    @Override
    public Route best(InsertText insert, boolean returning) {
        return BulkWays.byValues(insert, returning);
    }

    @Override
    public Inserter open(BulkRun run, Route best) throws SQLException {
        if (best.way() != Route.Way.VALUES) {
            return run.by(best);
        }
        if (Extensions.unwrap(run.connection(), "org.sqlite.SQLiteConnection").isEmpty()) {
            return run.by(Route.HIDDEN_DRIVER);
        }
        // A transaction that reads before it writes is refused the lock at once, where a writer would wait for it.
        return new FirstRowAlone(run);
    }

    /** Inserts one row, which takes the lock for writing, and looks at the table only then. */
    private static final class FirstRowAlone implements Inserter {

        private final BulkRun run;
        private @Nullable Inserter rest;

        FirstRowAlone(BulkRun run) {
            this.run = run;
        }

        @Override
        public Route route() {
            return rest == null ? Route.VALUES : rest.route();
        }

        @Override
        public void add(@Nullable Object[] one) throws SQLException {
            if (rest != null) {
                rest.add(one);
                return;
            }
            run.by(Route.rowByRow("")).add(one);
            String table = run.insert().table().name();
            rest = run.finds(REFERS_TO_ITSELF, table, run.insert().schema(), table)
                    ? run.by(Route.batch("the table has a foreign key to itself"))
                    : new ValuesInserter(run, Route.VALUES, ChunkInserter.Bounds.ofRows(ROWS));
        }

        @Override
        public void finish() throws SQLException {
            Objects.requireNonNull(rest).finish();
        }

        @Override
        public void close() throws SQLException {
            if (rest != null) {
                rest.close();
            }
        }
    }
}
