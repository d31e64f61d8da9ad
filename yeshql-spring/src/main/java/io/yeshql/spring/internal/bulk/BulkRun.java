package io.yeshql.spring.internal.bulk;

import io.yeshql.spring.internal.call.Statements;
import io.yeshql.spring.internal.call.Target;
import io.yeshql.spring.internal.call.TimeLimit;
import io.yeshql.spring.internal.plan.Sending;
import io.yeshql.spring.internal.plan.SentValue;
import io.yeshql.spring.internal.plan.Variant;
import io.yeshql.spring.internal.row.RowReaders;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One call of a bulk method: its connection, its statement, and what has come of it so far. */
public final class BulkRun implements AutoCloseable {

    /** The iterators of the JDK's collections that hold their elements. A view or a stream may run the caller's code. */
    private static final Set<Class<?>> INERT_SOURCES = Stream.of(
                    new ArrayList<>(),
                    new ArrayList<>().subList(0, 0),
                    Arrays.asList(),
                    List.of(0),
                    new HashSet<>(),
                    new LinkedHashSet<>())
            .map(sample -> sample.iterator().getClass())
            .collect(Collectors.toUnmodifiableSet());

    private final Connection connection;
    private final Target target;
    private final Statements statements;
    private final InsertText insert;
    private final @Nullable RowReaders readers;
    private final List<@Nullable Object> returned = new ArrayList<>();
    private final boolean inertSource;
    private Variant variant;
    private Sending sending;
    private @Nullable PreparedStatement single;
    private long changed;

    BulkRun(
            Connection connection,
            Target target,
            Statements statements,
            Variant variant,
            Function<String, InsertText> texts,
            Iterator<?> source)
            throws SQLException {
        this.connection = connection;
        this.target = target;
        this.statements = statements;
        this.readers = target.plan().rows();
        this.inertSource = INERT_SOURCES.contains(source.getClass());
        this.variant = variant;
        this.sending = variant.checked(connection);
        this.insert = texts.apply(sending.sql());
    }

    /** Reads the answer to a question about the table. */
    @FunctionalInterface
    public interface Answer<T> {
        T read(PreparedStatement executed) throws SQLException;
    }

    public Connection connection() {
        return connection;
    }

    public InsertText insert() {
        return insert;
    }

    public Sending sending() {
        return sending;
    }

    public List<SentValue> placeholders() {
        return sending.values();
    }

    public boolean isReturning() {
        return readers != null;
    }

    /** The columns that generated keys give, where those stand in for RETURNING. */
    public List<String> keyColumns() {
        return Objects.requireNonNullElse(variant.keyColumns(), List.of());
    }

    /** For a route that needs nothing of one database's own. */
    public Inserter by(Route route) throws SQLException {
        return route.way() == Route.Way.BATCH && !isReturning()
                ? new BatchInserter(this, route, single())
                : new RowInserter(this, Route.rowByRow(route.reason()));
    }

    @SuppressWarnings("try")
    public <T> T ask(String sql, Answer<T> answer, @Nullable String... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql);
                TimeLimit limit = limit(statement)) {
            // The template's limit is meant for the application's own results.
            statement.setMaxRows(0);
            for (int i = 0; i < arguments.length; i++) {
                statement.setString(i + 1, arguments[i]);
            }
            statement.execute();
            return answer.read(statement);
        }
    }

    /** Whether a question finds a row. */
    public boolean finds(String sql, @Nullable String... arguments) throws SQLException {
        return ask(sql, executed -> executed.getResultSet().next(), arguments);
    }

    /** Whether the query, the template or the transaction limits the time of a statement. */
    public boolean isLimited() throws SQLException {
        return target.plan().query().options().timeout() != null || single().getQueryTimeout() > 0;
    }

    /** The statement for one row. */
    public PreparedStatement single() throws SQLException {
        if (single == null) {
            single = statements.prepare(connection, variant, sending);
        }
        return single;
    }

    boolean hasInertSource() {
        return inertSource;
    }

    public void changed(long rows) {
        changed += rows;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isSingle(PreparedStatement statement) {
        return statement == single;
    }

    /** The statement for one row, with an element's values. A list within IN can give each element another text. */
    @SuppressWarnings("ReferenceEquality")
    PreparedStatement bound(@Nullable Object[] one) throws SQLException {
        @Nullable Object[] prepared = target.variants().prepare(one);
        Variant wanted = target.variants().select(prepared);
        if (wanted != variant) {
            close();
            variant = wanted;
            sending = wanted.checked(connection);
        }
        sending.bind(single(), prepared);
        return single();
    }

    /** Another text with the same placeholders, some number of times. */
    PreparedStatement prepare(String sql) throws SQLException {
        // Preparing this one checks that the session reads the text as we do, and that any keys will be right.
        single();
        List<String> keys = variant.keyColumns();
        if (readers == null || keys == null) {
            return sending.prepare(connection, sql);
        }
        return connection.prepareStatement(sql, keys.toArray(new String[0]));
    }

    TimeLimit limit(Statement statement) throws SQLException {
        return TimeLimit.on(statement, target);
    }

    @SuppressWarnings("try")
    void execute(PreparedStatement statement) throws SQLException {
        try (TimeLimit limit = limit(statement)) {
            if (readers == null) {
                changed += statement.executeUpdate();
            } else {
                returned(statements.rows(statement, variant));
            }
        }
    }

    /** Reads them and closes them. */
    void returned(@Nullable ResultSet rows) throws SQLException {
        try (rows) {
            if (rows != null && readers != null) {
                returned.addAll(readers.forResult(rows, variant.keyColumns()).all(rows));
            }
        }
    }

    /** The rows returned, or else the number changed. */
    Object result() {
        return readers == null ? (Object) changed : returned;
    }

    @Override
    public void close() throws SQLException {
        PreparedStatement open = single;
        single = null;
        if (open != null) {
            open.close();
        }
    }
}
