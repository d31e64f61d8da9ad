package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.spring.internal.bulk.BatchInserter;
import io.yeshql.spring.internal.bulk.BulkRun;
import io.yeshql.spring.internal.bulk.BulkWays;
import io.yeshql.spring.internal.bulk.ChunkInserter;
import io.yeshql.spring.internal.bulk.InsertText;
import io.yeshql.spring.internal.bulk.Inserter;
import io.yeshql.spring.internal.bulk.Route;
import io.yeshql.spring.internal.bulk.ValuesInserter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import org.postgresql.PGConnection;
import org.postgresql.PGStatement;
import org.postgresql.core.BaseConnection;

/** Bulk inserts into PostgreSQL: binary COPY where that stores what the INSERT would, or else the next best. */
public final class PostgresqlBulk implements BulkWays {

    private static final int ROWS = 500;

    /** The first with all that {@link TargetTable} asks the catalog for. */
    private static final int OLDEST_VERSION = 12;

    static final Route COPY = new Route(Route.Way.COPY, "");

    @Override
    public Route best(InsertText insert, boolean returning) {
        if (returning) {
            return Route.batch(Route.UNORDERED.reason());
        }
        return insert.obstacle()
                .map(Route::batch)
                .orElseGet(
                        () -> insert.isPlain() ? COPY : Route.values("it does more than put parameters into columns"));
    }

    @Override
    public Inserter open(BulkRun run, Route best) throws SQLException {
        Connection connection = run.connection();
        if (best.way() == Route.Way.ROW_BY_ROW) {
            return run.by(best);
        }
        if (!connection.isWrapperFor(PGConnection.class)) {
            return run.by(Route.HIDDEN_DRIVER);
        }
        if (run.isReturning()) {
            return new BatchInserter(run, best, run.sending().prepare(askingForKeys(connection)));
        }
        PGConnection driver = connection.unwrap(PGConnection.class);
        Optional<String> obstacle = run.insert().obstacle();
        obstacle = obstacle.isPresent() ? obstacle : obstacleOnTheWay(run, driver);
        if (obstacle.isPresent()) {
            return slowly(run, driver, obstacle.get());
        }
        TargetTable table = TargetTable.of(run);
        if (table.obstacle() != null) {
            return slowly(run, driver, table.obstacle());
        }
        if (ConflictKey.isNeededBy(run.insert())) {
            Optional<ConflictKey> key = ConflictKey.of(run, table);
            return key.isEmpty()
                    ? slowly(
                            run, driver, "one statement cannot update a row twice, and only the database can tell that")
                    : new ValuesInserter(
                            run, best, new ChunkInserter.Bounds(ROWS, ChunkInserter.Bounds.USUAL_SIZE, key.get()::in));
        }
        Route route = best.way() == Route.Way.COPY
                ? BinaryCopy.obstacle(run, table).map(Route::values).orElse(best)
                : best;
        return route.way() == Route.Way.COPY
                ? CopyInserter.of(run, new BinaryCopy(run, driver, table))
                : new ValuesInserter(run, route, ChunkInserter.Bounds.ofRows(ROWS));
    }

    private static Optional<String> obstacleOnTheWay(BulkRun run, PGConnection driver) throws SQLException {
        if (run.connection().getMetaData().getDatabaseMajorVersion() < OLDEST_VERSION
                || driver.getParameterStatus("crdb_version") != null) {
            return Optional.of("the server is not PostgreSQL " + OLDEST_VERSION + " or later");
        }
        // A wrapper may send the statement to another table, as for a tenant. The driver's statements print their SQL.
        String sql = run.sending().sql();
        try (PreparedStatement wrapped = run.connection().prepareStatement(sql);
                PreparedStatement direct = ((Connection) driver).prepareStatement(sql)) {
            return wrapped.isWrapperFor(PGStatement.class)
                            && wrapped.unwrap(PGStatement.class).toString().contains(direct.toString())
                    ? Optional.empty()
                    : Optional.of("a wrapper of the connection changes the statement");
        }
    }

    /** A statement for each row, whatever the driver does with a batch. */
    private static Inserter slowly(BulkRun run, PGConnection driver, String reason) throws SQLException {
        boolean joins =
                driver instanceof BaseConnection own && own.getQueryExecutor().isReWriteBatchedInsertsEnabled();
        return run.by(joins ? Route.batch(reason).withoutBatches() : Route.batch(reason));
    }

    /**
     * Prepares every statement with generated keys. The driver then keeps the RETURNING that it has, and gives the rows
     * of a batch's statements in their order.
     */
    private static Connection askingForKeys(Connection connection) {
        return (Connection) Proxy.newProxyInstance(
                PostgresqlBulk.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                (proxy, method, arguments) -> {
                    try {
                        return method.getName().equals("prepareStatement")
                                ? connection.prepareStatement((String) arguments[0], Statement.RETURN_GENERATED_KEYS)
                                : method.invoke(connection, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                });
    }
}
