package io.yeshql.internal.dialect.postgresql;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.SqlPart;
import io.yeshql.internal.describe.Candidate;
import io.yeshql.internal.describe.Columns;
import io.yeshql.internal.describe.Description;
import io.yeshql.internal.describe.Extensions;
import io.yeshql.internal.describe.StandardDriver;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** pgjdbc, which asks the server to parse and describe. */
public final class PostgresqlDriver extends StandardDriver {

    private static final String DRIVER_CONNECTION = "org.postgresql.core.BaseConnection";
    private static final String INDETERMINATE_PARAMETER = "42P18";
    private static final String AMBIGUOUS_FUNCTION = "42725";
    private static final String AMBIGUOUS_PARAMETER = "42P08";

    private final boolean hidden;
    private final boolean wouldExecute;
    private final boolean switchedAutoCommit;

    public PostgresqlDriver(Connection pooled) throws SQLException {
        super((Connection) Extensions.unwrap(pooled, DRIVER_CONNECTION).orElse(pooled));
        hidden = isHiddenBy(connection);
        wouldExecute = Extensions.get(connection, "getPreferQueryMode")
                .map(mode -> mode.toString().equals("SIMPLE"))
                .orElse(String.valueOf(connection.getMetaData().getURL()).contains("preferQueryMode=simple"));
        // A savepoint would open a transaction that nobody ends.
        switchedAutoCommit = !connection.getAutoCommit()
                && Extensions.get(connection, "getTransactionState")
                        .filter(state -> state.toString().equals("IDLE"))
                        .isPresent();
        if (switchedAutoCommit) {
            connection.setAutoCommit(true);
        }
    }

    static boolean isHiddenBy(Connection wrapper) throws SQLException {
        return Extensions.unwrap(wrapper, DRIVER_CONNECTION).isEmpty();
    }

    @Override
    protected void restore() throws SQLException {
        if (switchedAutoCommit && !connection.isClosed()) {
            connection.setAutoCommit(false);
        }
    }

    /** Any error aborts the transaction that it happens in. */
    @Override
    protected Description isolated(Step step) throws SQLException {
        if (connection.getAutoCommit()) {
            return step.run();
        }
        Savepoint before = connection.setSavepoint();
        try {
            return step.run();
        } finally {
            connection.rollback(before);
            connection.releaseSavepoint(before);
        }
    }

    @Override
    protected Optional<String> obstacle(Candidate candidate) {
        return wouldExecute
                ? Optional.of("with preferQueryMode=simple the driver would run it in order to describe it")
                : super.obstacle(candidate);
    }

    @Override
    protected PreparedStatement prepare(String sql) throws SQLException {
        PreparedStatement statement = super.prepare(UnnamedStatement.apartFromCalls(sql));
        return Redescribed.of(statement, () -> UnnamedStatement.columns(statement));
    }

    @Override
    protected Columns withoutColumns(Candidate candidate) {
        return hidden || Set.of("FETCH", "EXECUTE").contains(candidate.verb())
                ? new Columns.Unknown()
                : new Columns.None();
    }

    @Override
    protected String baseColumn(ResultSetMetaData metaData, int index) throws SQLException {
        Object own = Extensions.unwrap(metaData, "org.postgresql.PGResultSetMetaData")
                .orElse(null);
        return own == null ? "" : (String) Extensions.call(own, "getBaseColumnName", int.class, index);
    }

    @Override
    protected List<Optional<DatabaseType>> parameters(PreparedStatement statement, int count) throws SQLException {
        return reportedParameters(statement, count);
    }

    @Override
    protected boolean blamesStatement(SQLException failure) {
        return hasState(failure, "42", "22", "3F", "54")
                || (hasState(failure, "0A") && field(failure, "getMessage") != null);
    }

    /** A value may bring the type that a null has left open. */
    @Override
    protected boolean mayStillRun(Candidate candidate, SQLException failure) {
        return candidate.placeholders() > 0
                && hasState(failure, INDETERMINATE_PARAMETER, AMBIGUOUS_FUNCTION, AMBIGUOUS_PARAMETER);
    }

    @Override
    protected String words(SQLException failure) {
        Object message = field(failure, "getMessage");
        Object hint = field(failure, "getHint");
        return message == null ? super.words(failure) : message + (hint == null ? "" : "\n" + hint);
    }

    /** The server counts code points, from 1, in a text that has {@code $12} for {@code ?} and {@code ?} for {@code ??}. */
    @Override
    protected int offset(Candidate candidate, SQLException failure) {
        if (!(field(failure, "getPosition") instanceof Integer position) || position == 0) {
            return -1;
        }
        String sql = candidate.sql();
        var origins = candidate.rendered().origins();
        int offset = 0;
        int placeholders = 0;
        for (int seen = 1; seen < position && offset < sql.length(); seen++) {
            var origin = origins.floorEntry(offset);
            boolean inPlaceholder = origin != null && origin.getValue() instanceof SqlPart.Placeholder;
            if (sql.startsWith("??", offset)
                    && (inPlaceholder || origins.containsKey(offset + 1) || origins.containsKey(offset + 2))) {
                offset++;
            } else if (sql.charAt(offset) == '?' && inPlaceholder) {
                seen += String.valueOf(++placeholders).length();
            }
            offset = sql.offsetByCodePoints(offset, 1);
        }
        return offset;
    }

    private static @Nullable Object field(SQLException failure, String getter) {
        return Extensions.get(failure, "getServerErrorMessage")
                .flatMap(message -> Extensions.get(message, getter))
                .orElse(null);
    }

    @Override
    protected boolean checksWhenPreparing() {
        return true;
    }
}
