package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.internal.definition.Body;
import io.yeshql.spring.internal.call.Protocol;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.QueryTimeoutException;

/** Calls to MariaDB. */
public class MariadbProtocol implements Protocol {
    private static final int LOCK_WAIT_TIMEOUT = 1205;
    private static final int NO_DEFAULT = 1364;
    private static final int STATEMENT_TIMEOUT = 1969;

    @Override
    public long changed(PreparedStatement statement, Body.Statement body) throws SQLException {
        return statement.getLargeUpdateCount();
    }

    @Override
    public void stream(Statement statement, int fetchSize) throws SQLException {
        Connection connection = statement.getConnection();
        KnownSession.of(connection).isUtc(connection);
        statement.setFetchSize(ConnectorJ.readsRowByRow(connection) ? ConnectorJ.ROW_BY_ROW : fetchSize);
    }

    @Override
    public @Nullable Class<? extends DataAccessException> kindOf(SQLException failure) {
        return switch (failure.getErrorCode()) {
            case LOCK_WAIT_TIMEOUT -> CannotAcquireLockException.class;
            // Spring knows it only by its class, which a batch hides.
            case STATEMENT_TIMEOUT -> QueryTimeoutException.class;
            case NO_DEFAULT -> DataIntegrityViolationException.class;
            // A batch of MySQL's driver wraps a time-out that has neither a code nor a state.
            default -> failure.getCause() instanceof SQLTimeoutException ? QueryTimeoutException.class : null;
        };
    }
}
