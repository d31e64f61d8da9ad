package io.yeshql.spring.internal.call;

import io.yeshql.spring.internal.plan.Sending;
import io.yeshql.spring.internal.plan.Variant;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ConnectionCallback;

/** What a later stage needs to run a query's statements as a call does. Shared between threads. */
public final class Statements {

    private final Protocol protocol;
    private final Execution execution;

    public Statements(Target target) {
        this.protocol = target.protocol();
        this.execution = new Execution(target);
    }

    /** In the connection's transaction, or in one of its own where there is none. */
    public Object atomically(Connection connection, ConnectionCallback<Object> work) throws SQLException {
        try (OwnTransaction transaction = OwnTransaction.begin(connection, protocol)) {
            Object result = work.doInConnection(connection);
            transaction.commit();
            return result;
        }
    }

    public PreparedStatement prepare(Connection connection, Variant variant, Sending sending) throws SQLException {
        return execution.prepare(connection, variant, sending);
    }

    /** Executes it. Null when it yields no rows. */
    public @Nullable ResultSet rows(PreparedStatement statement, Variant variant) throws SQLException {
        return execution.rows(statement, variant);
    }
}
