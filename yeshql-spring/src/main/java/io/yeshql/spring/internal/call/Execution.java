package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Body;
import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.plan.Sending;
import io.yeshql.spring.internal.plan.Variant;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Prepares and executes one query's statements, whichever of rows and counts they turn out to give. */
final class Execution {
    private static final int MOST_TEXTS = 64;

    private final Protocol protocol;
    private final Body.Statement body;
    private final boolean query;
    private final boolean update;
    private final boolean returning;
    private final boolean wantsRows;

    /** The texts whose RETURNING clause is known to be served. */
    private final Set<String> checked = ConcurrentHashMap.newKeySet();

    /** By their texts, where the statement is a CALL whose rows are wanted. */
    private final @Nullable Map<String, Optional<Procedure>> procedures;

    Execution(Target target) {
        this.body = (Body.Statement) target.plan().query().body();
        this.protocol = target.protocol();
        this.query = body.select() || (body.returning() != null && protocol.returnsRowsAsQuery());
        this.update = protocol.runsAsUpdate(body);
        this.returning = body.returning() != null;
        this.wantsRows = target.plan().rows() != null;
        this.procedures = wantsRows && body.word().equals("CALL") ? new ConcurrentHashMap<>() : null;
    }

    PreparedStatement prepare(Connection connection, Variant variant, Sending sending) throws SQLException {
        protocol.checkReading(connection, variant.sql());
        if (procedures != null && !procedures.containsKey(variant.sql())) {
            procedures.put(variant.sql(), protocol.procedure(connection, sending.sql()));
        }
        Procedure procedure = procedureOf(variant);
        if (procedure != null) {
            return connection.prepareStatement(procedure.sql());
        }
        Body.Keys keys = wantsRows ? variant.keys() : null;
        if (returning && !checked.contains(variant.sql())) {
            Optional<String> obstacle = keys == null
                    ? protocol.obstacleToReturning(variant.sql())
                    : protocol.obstacleToKeys(connection, variant.sql(), keys);
            if (obstacle.isPresent()) {
                throw new ArgumentException(obstacle.get());
            }
            if (checked.size() < MOST_TEXTS) {
                checked.add(variant.sql());
            }
        }
        return keys == null
                ? sending.prepare(connection)
                : connection.prepareStatement(
                        sending.sql(),
                        Objects.requireNonNull(variant.keyColumns()).toArray(new String[0]));
    }

    /** Null when the statement yields no rows, as an UPDATE or a procedure may not. */
    @Nullable
    ResultSet rows(PreparedStatement statement, Variant variant) throws SQLException {
        Procedure procedure = procedureOf(variant);
        if (procedure != null) {
            return procedure.rows(statement);
        }
        if (query) {
            return statement.executeQuery();
        }
        if (variant.keys() != null) {
            return protocol.keys(statement, variant);
        }
        boolean hasRows = statement.execute();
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
        if (update) {
            int changed = statement.executeUpdate();
            return changed < Integer.MAX_VALUE ? Math.max(0, changed) : protocol.changed(statement, body);
        }
        boolean asQuery = returning && query;
        if (!asQuery && !statement.execute()) {
            return Math.max(0, protocol.changed(statement, body));
        }
        long count = 0;
        try (ResultSet rows = asQuery ? statement.executeQuery() : statement.getResultSet()) {
            while (rows.next()) {
                count++;
            }
        }
        return returning ? count : 0;
    }

    private @Nullable Procedure procedureOf(Variant variant) {
        return procedures == null
                ? null
                : procedures.getOrDefault(variant.sql(), Optional.empty()).orElse(null);
    }
}
