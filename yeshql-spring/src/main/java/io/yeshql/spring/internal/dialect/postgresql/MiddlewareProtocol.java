package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.dialect.postgresql.PostgresqlSyntax;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Optional;

/** Calls to PostgreSQL through a layer that routes statements to shards or replicas. */
public final class MiddlewareProtocol extends PostgresqlProtocol {

    @Override
    public long changed(PreparedStatement statement, Body.Statement body) throws SQLException {
        return statement.getUpdateCount();
    }

    /** It hands out the rows of a change only to {@code executeQuery}. */
    @Override
    public boolean returnsRowsAsQuery() {
        return true;
    }

    /** It gives the rows of the first shard alone, which are all only where one row is inserted. */
    @Override
    public Optional<String> obstacleToReturning(String sql) {
        Outline outline = Outline.of(sql, new PostgresqlSyntax());
        Scope change = outline.main();
        boolean oneRow = change.verb() == Clause.Type.INSERT
                && change.clause(Clause.Type.VALUES)
                        .filter(values -> change.rows(values).size() == 1)
                        .isPresent();
        return oneRow || outline.returning().isEmpty()
                ? Optional.empty()
                : Optional.of("through a data source that routes statements to shards, RETURNING is served only for"
                        + " an INSERT of one row of VALUES; read the rows with a SELECT in the same transaction");
    }
}
