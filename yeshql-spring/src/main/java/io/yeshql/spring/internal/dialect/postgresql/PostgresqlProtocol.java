package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.definition.Body;
import io.yeshql.spring.internal.call.Protocol;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessException;

/** Calls through pgjdbc. */
public class PostgresqlProtocol implements Protocol {
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    @Override
    public long changed(PreparedStatement statement, Body.Statement body) throws SQLException {
        return Protocol.largeCount(statement);
    }

    @Override
    public boolean streamsOnlyInTransaction() {
        return true;
    }

    @Override
    public @Nullable Class<? extends DataAccessException> kindOf(SQLException failure) {
        return LOCK_NOT_AVAILABLE.equals(failure.getSQLState()) ? CannotAcquireLockException.class : null;
    }
}
