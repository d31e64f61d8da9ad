package io.yeshql.spring.internal.call;

import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.plan.Sending;
import io.yeshql.spring.internal.plan.Variant;
import io.yeshql.spring.internal.row.RowReader;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Runs a statement whose rows are read as the caller asks for them. The template's own streams cannot switch
 * auto-commit off and on again, and keep their connection after the last row or an error, so this takes the template's
 * data source, settings and translator and does the rest itself.
 */
final class StreamCall implements Invocation {
    private static final int FETCH_SIZE = 1000;

    private final Target target;
    private final Execution execution;

    StreamCall(Target target) {
        this.target = target;
        this.execution = new Execution(target);
    }

    @Override
    public Object invoke(@Nullable Object[] arguments) {
        Rows rows = new Rows(target.template().getJdbcTemplate(), target.started());
        rows.open(arguments);
        return StreamSupport.stream(rows, false).onClose(rows::end);
    }

    /** Something to give back when the stream ends. */
    @FunctionalInterface
    private interface Resource {
        void close() throws SQLException;
    }

    private final class Rows extends Spliterators.AbstractSpliterator<@Nullable Object> {
        private final JdbcTemplate jdbc;
        private final CallListener.@Nullable Progress progress;
        private final Deque<Resource> resources = new ArrayDeque<>();
        private RowReader.Cursor cursor = () -> RowReader.Absent.NONE;
        private boolean borrowed;
        private boolean failed;
        private boolean ended;
        private boolean exhausted;
        private long count;

        Rows(JdbcTemplate jdbc, CallListener.@Nullable Progress progress) {
            super(Long.MAX_VALUE, ORDERED);
            this.jdbc = jdbc;
            this.progress = progress;
        }

        void open(@Nullable Object[] arguments) {
            try {
                @Nullable Object[] prepared = target.variants().prepare(arguments);
                Variant variant = target.variants().select(prepared);
                DataSource dataSource = Objects.requireNonNull(jdbc.getDataSource());
                Connection connection = connect(dataSource);
                target.protocol().makeWay(connection);
                Sending sending = variant.checked(connection);
                PreparedStatement statement = execution.prepare(connection, variant, sending);
                resources.push(statement::close);
                configure(statement, dataSource);
                sending.bind(statement, prepared);
                ResultSet result = execute(statement, variant);
                if (result != null) {
                    resources.push(result::close);
                    resources.push(() -> execution.complete(result));
                    RowReader reader =
                            Objects.requireNonNull(target.plan().rows()).forResult(result, variant.keyColumns());
                    cursor = whileOpen(statement, givingWay(statement, result, reader.open(result)));
                }
            } catch (SQLException | RuntimeException | Error e) {
                throw fail(e);
            }
            if (progress != null) {
                progress.handedOver();
            }
        }

        /** The time limit ends here: it would go on to count the caller's time, or to hit the caller's statements. */
        @SuppressWarnings("try")
        private @Nullable ResultSet execute(PreparedStatement statement, Variant variant) throws SQLException {
            try (TimeLimit limit = TimeLimit.on(statement, target)) {
                return execution.rows(statement, variant);
            } catch (SQLException e) {
                resources.push(() -> target.protocol().recover(statement));
                throw e;
            }
        }

        /** Where an open result keeps its connection from all else, even from ending a transaction. */
        private RowReader.Cursor givingWay(PreparedStatement statement, ResultSet result, RowReader.Cursor rows)
                throws SQLException {
            YieldingCursor yielding = new YieldingCursor(result, rows);
            Runnable leave = target.protocol().occupy(statement, yielding::readRest);
            if (leave == null) {
                return rows;
            }
            resources.push(leave::run);
            resources.push(yielding::forget);
            if (borrowed && TransactionSynchronizationManager.isSynchronizationActive()) {
                TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                    @Override
                    public void savepointRollback(Object savepoint) {
                        yielding.readRest();
                    }

                    @Override
                    public void beforeCompletion() {
                        leave.run();
                        JdbcUtils.closeResultSet(result);
                        JdbcUtils.closeStatement(statement);
                    }
                });
            }
            return yielding;
        }

        /** A closed result may say that it has no more rows, as if they had all been read. */
        private RowReader.Cursor whileOpen(PreparedStatement statement, RowReader.Cursor rows) {
            return () -> {
                if (statement.isClosed()) {
                    throw new ArgumentException("its connection was closed before its stream was read;"
                            + " read a stream before the transaction that opened it ends");
                }
                return rows.next();
            };
        }

        /** A transaction's connection is only borrowed. Any other is this stream's alone, so its mode can change. */
        private Connection connect(DataSource dataSource) throws SQLException {
            if (TransactionSynchronizationManager.hasResource(dataSource)) {
                Connection bound = DataSourceUtils.getConnection(dataSource);
                try {
                    if (!bound.getAutoCommit()) {
                        borrowed = true;
                        return bound;
                    }
                } finally {
                    DataSourceUtils.releaseConnection(bound, dataSource);
                }
            }
            Connection own = unbound(dataSource);
            resources.push(() -> DataSourceUtils.doCloseConnection(own, dataSource));
            if (target.protocol().streamsOnlyInTransaction()) {
                OwnTransaction transaction = OwnTransaction.begin(own, target.protocol());
                resources.push(transaction::close);
                resources.push(() -> {
                    if (!failed) {
                        transaction.commit();
                    }
                });
            }
            return own;
        }

        /** Spring would bind it to the thread wherever a transaction is merely possible, or is on another database. */
        private Connection unbound(DataSource dataSource) {
            try {
                return dataSource.getConnection();
            } catch (SQLException e) {
                throw new CannotGetJdbcConnectionException("Failed to obtain JDBC Connection", e);
            }
        }

        private void configure(PreparedStatement statement, DataSource dataSource) throws SQLException {
            target.protocol().stream(statement, jdbc.getFetchSize() > 0 ? jdbc.getFetchSize() : FETCH_SIZE);
            if (jdbc.getMaxRows() > 0) {
                statement.setMaxRows(jdbc.getMaxRows());
            }
            DataSourceUtils.applyTimeout(statement, dataSource, jdbc.getQueryTimeout());
        }

        @Override
        public boolean tryAdvance(Consumer<? super @Nullable Object> action) {
            if (exhausted) {
                return false;
            }
            if (ended) {
                throw new IllegalStateException(Failures.subject(target.plan().query()) + ": its stream is closed");
            }
            Object value;
            try {
                value = cursor.next();
            } catch (SQLException | RuntimeException | Error e) {
                throw fail(e);
            }
            if (value == RowReader.Absent.NONE) {
                exhausted = true;
                end();
                return false;
            }
            count++;
            try {
                action.accept(value);
            } catch (RuntimeException | Error e) {
                // The caller's own failure: it passes unchanged, and the connection goes back.
                failed = true;
                release(e);
                report();
                throw e;
            }
            return true;
        }

        void end() {
            if (!ended) {
                Throwable failure = release(null);
                if (failure != null) {
                    throw fail(failure);
                }
                report();
            }
        }

        private void report() {
            if (progress != null) {
                progress.ended(count, null);
            }
        }

        private RuntimeException fail(Throwable thrown) {
            failed = true;
            release(thrown);
            return target.failed(progress, count, thrown instanceof SQLException e ? translate(e) : thrown);
        }

        private RuntimeException translate(SQLException e) {
            RuntimeException known = jdbc.getExceptionTranslator().translate("Stream", null, e);
            return known != null ? known : new UncategorizedSQLException("Stream", null, e);
        }

        /** Gives everything back, whatever fails on the way, and returns the first failure. */
        private @Nullable Throwable release(@Nullable Throwable earlier) {
            ended = true;
            Throwable first = earlier;
            while (!resources.isEmpty()) {
                try {
                    resources.pop().close();
                } catch (SQLException | RuntimeException e) {
                    failed = true;
                    if (first == null) {
                        first = e;
                    } else if (!first.equals(e)) {
                        first.addSuppressed(e);
                    }
                }
            }
            return first;
        }
    }
}
