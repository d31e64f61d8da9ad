package io.yeshql.spring.internal.call;

import io.yeshql.internal.definition.Result;
import io.yeshql.spring.internal.plan.Sending;
import io.yeshql.spring.internal.plan.Variant;
import io.yeshql.spring.internal.plan.Variants;
import io.yeshql.spring.internal.row.RowReader;
import io.yeshql.spring.internal.row.RowReaders;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.dao.IncorrectResultSizeDataAccessException;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCallback;
import org.springframework.jdbc.core.PreparedStatementCreator;
import org.springframework.jdbc.core.SqlProvider;

/** Runs one statement and reads all of its result. */
final class StatementCall implements Invocation {
    private final Target target;
    private final JdbcOperations jdbc;
    private final Variants variants;
    private final Execution execution;
    private final Result result;
    private final @Nullable RowReaders readers;

    // Copied out of the plan: after a round trip, each object on the way to them is a miss in the processor's cache.
    private final Result.@Nullable Shape shape;
    private final @Nullable CallListener listener;
    private final Protocol protocol;
    private final boolean limited;
    private final @Nullable UnaryOperator<Object> gathering;

    /** The template's, if it is negative in order to have a driver read every result as it comes. */
    private final int streamingFetchSize;

    StatementCall(Target target) {
        this.target = target;
        this.jdbc = target.jdbc();
        this.variants = target.variants();
        this.execution = new Execution(target);
        this.result = target.plan().result();
        this.readers = target.plan().rows();
        this.shape = result instanceof Result.Rows rows ? rows.shape() : null;
        this.gathering = Gathering.of(target.plan());
        this.listener = target.listener();
        this.protocol = target.protocol();
        this.streamingFetchSize = jdbc instanceof JdbcTemplate own && own.getFetchSize() < -1 ? own.getFetchSize() : 0;
        this.limited = target.plan().query().options().timeout() != null;
    }

    @Override
    public @Nullable Object invoke(@Nullable Object[] arguments) {
        CallListener.Progress progress = listener == null ? null : listener.started();
        Run run;
        Object value;
        try {
            @Nullable Object[] prepared = variants.prepare(arguments);
            run = new Run(variants.select(prepared), prepared);
            value = jdbc.execute(run, run);
            if (run.outdated) {
                run = new Run(run.variant, prepared);
                value = jdbc.execute(run, run);
            }
            if (value == RowReader.Absent.NONE) {
                throw new EmptyResultDataAccessException(
                        run.message("returned no row, but its result is " + result.spelling()), 1);
            }
            value = gathering == null ? value : gathering.apply(Objects.requireNonNull(value));
        } catch (RuntimeException | Error e) {
            throw target.failed(progress, 0, e);
        }
        if (progress != null) {
            progress.ended(run.count, null);
        }
        return value;
    }

    /** One object plays every part that the template asks for, so that a call allocates little. */
    private final class Run
            implements PreparedStatementCreator, PreparedStatementCallback<@Nullable Object>, SqlProvider {
        private final Variant variant;
        private final @Nullable Object[] arguments;
        private @Nullable Sending sending;
        private long count;

        /** It found and changed nothing, since a column is no longer what its argument was sent for. */
        private boolean outdated;

        Run(Variant variant, @Nullable Object[] arguments) {
            this.variant = variant;
            this.arguments = arguments;
        }

        @Override
        public String getSql() {
            return variant.sql();
        }

        @Override
        public PreparedStatement createPreparedStatement(Connection connection) throws SQLException {
            protocol.makeWay(connection);
            sending = variant.on(connection);
            return execution.prepare(connection, variant, sending);
        }

        @Override
        @SuppressWarnings("NullAway") // NullAway does not see that the callback's result is nullable.
        public @Nullable Object doInPreparedStatement(PreparedStatement statement) throws SQLException {
            Sending sent = Objects.requireNonNull(sending);
            sent.bind(statement, arguments);
            if (streamingFetchSize != 0) {
                protocol.stream(statement, streamingFetchSize);
            }
            Object value = execute(statement);
            outdated = count == 0
                    && sent.isCheckedAfterMiss()
                    && !variant.checked(statement.getConnection()).reliesOnTheSameAs(sent);
            return value;
        }

        @SuppressWarnings("try")
        private @Nullable Object execute(PreparedStatement statement) throws SQLException {
            try (TimeLimit limit = limited ? TimeLimit.on(statement, target) : TimeLimit.NONE) {
                if (readers == null) {
                    return changed(execution.count(statement));
                }
                try (ResultSet rows = execution.rows(statement, variant)) {
                    return read(rows, readers);
                }
            }
        }

        private @Nullable Object changed(long rows) {
            count = rows;
            if (result instanceof Result.Nothing) {
                return null;
            }
            if (result instanceof Result.RowCount rowCount && rowCount.wide()) {
                return rows;
            }
            if (rows > Integer.MAX_VALUE) {
                throw new ValueException("it changed more rows than an int can count; declare ':: rowcount Long'");
            }
            return (int) rows;
        }

        private @Nullable Object read(@Nullable ResultSet rows, RowReaders readers) throws SQLException {
            if (shape != Result.Shape.ONE && shape != Result.Shape.MAYBE) {
                List<@Nullable Object> all = rows == null
                        ? new ArrayList<>()
                        : readers.forResult(rows, variant.keyColumns()).all(rows);
                count = all.size();
                return all;
            }
            Object only = rows == null
                    ? RowReader.Absent.NONE
                    : readers.forResult(rows, variant.keyColumns()).only(rows);
            if (only == RowReader.Absent.SEVERAL) {
                throw new IncorrectResultSizeDataAccessException(
                        message("returned more than one row, but its result is " + result.spelling()), 1);
            }
            if (only != RowReader.Absent.NONE) {
                count = 1;
                return shape == Result.Shape.ONE ? only : Optional.ofNullable(only);
            }
            return shape == Result.Shape.ONE ? only : Optional.empty();
        }

        private String message(String what) {
            return Failures.subject(target.plan().query()) + " " + what;
        }
    }
}
