package io.yeshql.spring.internal.dialect.h2;

import io.yeshql.internal.definition.Body;
import io.yeshql.spring.internal.call.Protocol;
import io.yeshql.spring.internal.call.TimeLimit;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.ConnectionHolder;

/** Calls to H2. */
public final class H2Protocol implements Protocol {
    @Override
    public long changed(PreparedStatement statement, Body.Statement body) throws SQLException {
        return Protocol.largeCount(statement);
    }

    /** H2 keeps the time-out on the connection, where the next statement would inherit it. */
    @Override
    public TimeLimit limit(Statement statement, Duration timeout, @Nullable ConnectionHolder transaction)
            throws SQLException {
        int before = statement.getQueryTimeout();
        Protocol.super.limit(statement, timeout, transaction);
        return () -> {
            if (!statement.isClosed()) {
                statement.setQueryTimeout(before);
            }
        };
    }
}
