package io.yeshql.spring.internal.dialect.mysql;

import io.yeshql.spring.internal.bulk.BulkRun;
import io.yeshql.spring.internal.bulk.InsertText;
import io.yeshql.spring.internal.bulk.Inserter;
import io.yeshql.spring.internal.bulk.Route;
import io.yeshql.spring.internal.dialect.mariadb.MariadbBulk;
import java.sql.SQLException;
import java.util.Optional;

/** Bulk inserts into MySQL, which has no command for a batch. */
public final class MysqlBulk extends MariadbBulk {

    @Override
    public Route best(InsertText insert, boolean returning) {
        Optional<String> obstacle = insert.obstacle();
        if (obstacle.isPresent()) {
            return returning ? Route.rowByRow(obstacle.get()) : Route.batch(obstacle.get());
        }
        return returning && !hasConsecutiveKeys(insert)
                ? Route.rowByRow("the keys of one statement need not be consecutive")
                : Route.VALUES;
    }

    @Override
    public Inserter open(BulkRun run, Route best) throws SQLException {
        boolean givesKey = best.way() == Route.Way.VALUES
                && run.keyColumns().stream()
                        .anyMatch(key -> run.insert().table().columns().stream()
                                .anyMatch(column -> column.name().equalsIgnoreCase(key)));
        return super.open(run, givesKey ? Route.rowByRow("the statement gives the key a value") : best);
    }

    /** MySQL promises that of a statement whose number of rows it knows, if it makes every key. */
    private static boolean hasConsecutiveKeys(InsertText insert) {
        return !insert.mayMeetConflicts() && !insert.table().columns().isEmpty();
    }
}
