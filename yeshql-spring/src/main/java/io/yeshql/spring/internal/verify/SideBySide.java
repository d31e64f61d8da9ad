package io.yeshql.spring.internal.verify;

import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.describe.Extensions;
import io.yeshql.spring.internal.load.BoundQuery;
import io.yeshql.spring.internal.load.Database;
import io.yeshql.spring.internal.load.Workers;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.sql.DataSource;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * A first pass over many queries, on connections that lie idle in the pool, since verifying is mostly waiting for round
 * trips. Only the first connection may see an in-memory database or a temporary table, so a fault that another one
 * finds is left for the pass that follows.
 */
final class SideBySide {
    private static final Log LOG = LogFactory.getLog("io.yeshql");
    private static final String POOL = "com.zaxxer.hikari.HikariDataSource";
    private static final int MOST_CONNECTIONS = 8;
    private static final int QUERIES_FOR_A_CONNECTION = 25;

    private final Database database;
    private final Queue<Verification.Waiting> waiting;
    private final int wanted;
    private final List<Connection> connections = new ArrayList<>();
    private final Map<BoundQuery, Verdict> found = Collections.synchronizedMap(new IdentityHashMap<>());

    SideBySide(Database database, Collection<Verification.Waiting> queries) {
        this.database = database;
        this.waiting = new ConcurrentLinkedQueue<>(queries);
        this.wanted = Math.min(MOST_CONNECTIONS, queries.size() / QUERIES_FOR_A_CONNECTION);
    }

    /** The verdicts that need no second look. None, unless the template sits directly on a pool with room to spare. */
    Map<BoundQuery, Verdict> soundQueries() {
        if (wanted > 1
                && database.template().getJdbcOperations() instanceof JdbcTemplate jdbc
                && jdbc.getClass() == JdbcTemplate.class
                && jdbc.getDataSource() != null
                && !TransactionSynchronizationManager.isSynchronizationActive()
                && !TransactionSynchronizationManager.hasResource(jdbc.getDataSource())
                && idleIn(jdbc.getDataSource()) > 2) {
            try {
                borrow(jdbc, jdbc.getDataSource());
            } catch (DataAccessException e) {
                LOG.debug("Verifying goes on with one connection", e);
            }
        }
        return found;
    }

    /** All on the caller's thread, and one is always left for the application. */
    private void borrow(JdbcTemplate jdbc, DataSource pool) {
        jdbc.execute((ConnectionCallback<Boolean>) connection -> {
            connections.add(connection);
            if (connections.size() < wanted && idleIn(pool) > 1) {
                borrow(jdbc, pool);
            } else {
                Workers.run("yeshql-verify", connections.size(), this::verify);
            }
            return true;
        });
    }

    private void verify(int worker) {
        Connection connection = connections.get(worker);
        try (Describer describer = new Describer(connection, database.product().dialect())) {
            for (Verification.Waiting next = waiting.poll(); next != null; next = waiting.poll()) {
                Verdict verdict = new QueryCheck(next.query(), next.planner()).run(connection, describer);
                if (worker == 0
                        || (verdict.status() != Verdict.Status.FAILED
                                && verdict.status() != Verdict.Status.UNVERIFIED)) {
                    found.put(next.query(), verdict);
                }
            }
        } catch (SQLException | RuntimeException e) {
            LOG.debug("Verifying goes on without one of its connections", e);
        }
    }

    /** Any other data source may route by thread, or hand out one connection twice. */
    private static int idleIn(DataSource source) {
        return source.getClass().getName().equals(POOL)
                ? Extensions.get(source, "getHikariPoolMXBean")
                        .flatMap(pool -> Extensions.get(pool, "getIdleConnections"))
                        .map(Integer.class::cast)
                        .orElse(0)
                : 0;
    }
}
