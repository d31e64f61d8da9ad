package io.yeshql.spring.internal.bulk;

import java.sql.SQLException;

/** How one database takes many rows. The defaults are JDBC's, which every driver has. */
public interface BulkWays {

    /** The fastest route that the statement allows, whatever its table and connection are like. */
    default Route best(InsertText insert, boolean returning) {
        return returning ? Route.UNORDERED : Route.batch("");
    }

    /** The best route of a database that takes many rows of VALUES, and promises no order of those that it returns. */
    static Route byValues(InsertText insert, boolean returning) {
        return returning ? Route.UNORDERED : insert.obstacle().map(Route::batch).orElse(Route.VALUES);
    }

    /** Takes that route, or a slower one after a look at the table and the connection. */
    default Inserter open(BulkRun run, Route best) throws SQLException {
        return run.by(best);
    }
}
