package io.yeshql.spring.internal.call;

import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** A query's {@code @timeout} on one statement. It replaces the template's, but never outlasts the transaction's. */
@FunctionalInterface
public interface TimeLimit extends AutoCloseable {
    TimeLimit NONE = () -> {};

    @Override
    void close() throws SQLException;

    static TimeLimit on(Statement statement, Target target) throws SQLException {
        Duration timeout = target.plan().query().options().timeout();
        if (timeout == null) {
            return NONE;
        }
        ConnectionHolder transaction = transactionOf(target);
        if (transaction != null && transaction.hasTimeout()) {
            timeout = Duration.ofMillis(Math.min(timeout.toMillis(), transaction.getTimeToLiveInMillis()));
        }
        return target.protocol().limit(statement, timeout, transaction);
    }

    private static @Nullable ConnectionHolder transactionOf(Target target) {
        DataSource dataSource = target.jdbc() instanceof JdbcTemplate jdbc ? jdbc.getDataSource() : null;
        Object resource = dataSource == null ? null : TransactionSynchronizationManager.getResource(dataSource);
        return resource instanceof ConnectionHolder holder ? holder : null;
    }
}
