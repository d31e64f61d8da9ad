package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.internal.describe.Extensions;
import io.yeshql.spring.internal.bulk.BulkRun;
import io.yeshql.spring.internal.bulk.BulkWays;
import io.yeshql.spring.internal.bulk.ChunkInserter;
import io.yeshql.spring.internal.bulk.InsertText;
import io.yeshql.spring.internal.bulk.Inserter;
import io.yeshql.spring.internal.bulk.Route;
import io.yeshql.spring.internal.bulk.ValuesInserter;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;

/** Bulk inserts into MariaDB. Its own driver sends a batch as one command, which nothing beats; MySQL's does not. */
public class MariadbBulk implements BulkWays {

    private static final int ROWS = 1000;
    private static final String OWN_DRIVER = "org.mariadb.jdbc.Connection";

    /** Three bytes for a character, or two for an escaped byte, and room for the text of the statement. */
    private static final int BYTES_A_CHARACTER = 5;

    private static final String SETTINGS = "SELECT @@max_allowed_packet, @@sql_mode, (SELECT MAX(engine)"
            + " FROM information_schema.tables WHERE table_schema = COALESCE(?, DATABASE()) AND table_name = ?)";

    @Override
    public Route best(InsertText insert, boolean returning) {
        if (returning) {
            return Route.UNORDERED;
        }
        return insert.obstacle()
                .map(Route::rowByRow)
                .orElse(
                        insert.mayMeetConflicts()
                                ? Route.values("a batch would not count the rows that meet a conflict")
                                : Route.batch(""));
    }

    @Override
    public Inserter open(BulkRun run, Route best) throws SQLException {
        Connection connection = run.connection();
        Optional<Object> connectorJ = Extensions.unwrap(connection, ConnectorJ.CONNECTION);
        if (best.way() == Route.Way.ROW_BY_ROW || run.insert().obstacle().isPresent()) {
            return slowly(run, best, connectorJ);
        }
        if (connectorJ.isEmpty() && Extensions.unwrap(connection, OWN_DRIVER).isEmpty()) {
            return slowly(run, Route.HIDDEN_DRIVER, connectorJ);
        }
        if (connectorJ.isEmpty() && run.isReturning()) {
            return run.by(Route.rowByRow("the driver gives only one key for a statement"));
        }
        if (connectorJ.isEmpty() && best.way() == Route.Way.BATCH) {
            return run.by(best);
        }
        Settings settings = run.ask(
                SETTINGS,
                Settings::read,
                run.insert().schema(),
                run.insert().table().name());
        if (!settings.strict()) {
            return slowly(
                    run,
                    Route.batch("a statement of several rows would store a default for a bad value:"
                            + " sql_mode is not strict, or the table is not known to be InnoDB"),
                    connectorJ);
        }
        long size = Math.min(ChunkInserter.Bounds.USUAL_SIZE, settings.packet() / BYTES_A_CHARACTER);
        return new ValuesInserter(
                run, best.way() == Route.Way.VALUES ? best : Route.VALUES, new ChunkInserter.Bounds(ROWS, size, null));
    }

    /** A statement for each row. Within a batch of MariaDB's driver, the server runs a sub-query only once. */
    private static Inserter slowly(BulkRun run, Route route, Optional<Object> connectorJ) throws SQLException {
        boolean joins = connectorJ
                .map(own -> Extensions.get(own, "getProperties")
                        .map(options -> ((Properties) options).getProperty("rewriteBatchedStatements"))
                        .filter(option -> option.equalsIgnoreCase("true") || option.equalsIgnoreCase("yes"))
                        .isPresent())
                .orElse(run.insert().mayMeetConflicts()
                        || run.insert().obstacle().isPresent());
        return run.by(joins ? route.withoutBatches() : route);
    }

    private record Settings(long packet, boolean strict) {

        static Settings read(PreparedStatement executed) throws SQLException {
            ResultSet row = executed.getResultSet();
            row.next();
            String mode = row.getString(2);
            return new Settings(
                    row.getLong(1),
                    mode.contains("STRICT_ALL_TABLES")
                            || (mode.contains("STRICT_TRANS_TABLES") && "InnoDB".equalsIgnoreCase(row.getString(3))));
        }
    }
}
