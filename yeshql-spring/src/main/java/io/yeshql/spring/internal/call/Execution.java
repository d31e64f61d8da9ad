package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Body;
import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.plan.Sending;
import io.yeshql.spring.internal.plan.Variant;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prepares and executes one query's statements, whichever of rows and counts they turn out to give. */
final class Execution {
    private final Protocol protocol;
    private final Body.Statement body;
    private final boolean select;
    private final boolean returning;
    private final boolean wantsRows;
    private volatile boolean keysChecked;

    Execution(Target target) {
        this.body = (Body.Statement) target.plan().query().body();
        this.protocol = target.protocol();
        this.select = body.select();
        this.returning = body.returning() != null;
        this.wantsRows = target.plan().rows() != null;
    }

    PreparedStatement prepare(Connection connection, Variant variant, Sending sending) throws SQLException {
        Body.Keys keys = variant.keys();
        if (!wantsRows || keys == null) {
            return sending.prepare(connection);
        }
        if (!keysChecked) {
            Optional<String> obstacle = protocol.obstacleToKeys(connection, variant.sql(), keys);
            if (obstacle.isPresent()) {
                throw new ArgumentException(obstacle.get());
            }
            keysChecked = true;
        }
        return connection.prepareStatement(
                sending.sql(), Objects.requireNonNull(variant.keyColumns()).toArray(new String[0]));
    }

    /** Null when the statement yields no rows, as an UPDATE or a procedure may not. */
    @Nullable
    ResultSet rows(PreparedStatement statement, Variant variant) throws SQLException {
        if (select) {
            return statement.executeQuery();
        }
        boolean hasRows = statement.execute();
        if (variant.keys() != null) {
            return protocol.keys(statement, variant);
        }
        while (!hasRows && statement.getUpdateCount() != -1) {
            hasRows = statement.getMoreResults();
        }
        return hasRows ? statement.getResultSet() : null;
    }

    /** Reads the rest of a result, where the statement needs that in order to end. */
    void complete(ResultSet rows) throws SQLException {
        boolean more = protocol.changesAsItIsRead() && returning;
        while (more) {
            more = rows.next();
        }
    }

    /** The rows changed. Any rows returned are read to their end, since a statement may run only as it is read. */
    long count(PreparedStatement statement) throws SQLException {
        if (!statement.execute()) {
            return Math.max(0, protocol.changed(statement, body));
        }
        long count = 0;
        try (ResultSet rows = statement.getResultSet()) {
            while (rows.next()) {
                count++;
            }
        }
        return returning ? count : 0;
    }
}
