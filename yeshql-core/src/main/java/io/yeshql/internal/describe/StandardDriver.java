package io.yeshql.internal.describe;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import java.sql.Connection;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Describing as JDBC defines it, trusting as little as possible. Each subclass holds the ways of one driver. */
public class StandardDriver {

    private static final Set<String> SCHEMA_CHANGES = Set.of("CREATE", "ALTER", "DROP");

    protected final Connection connection;
    private final Map<String, Boolean> baseTables = new HashMap<>();

    /** Works beneath a pool, since HikariCP closes a connection on errors such as "feature not supported". */
    public StandardDriver(Connection pooled) throws SQLException {
        this.connection = pooled.isWrapperFor(Connection.class) ? pooled.unwrap(Connection.class) : pooled;
    }

    /** Something done with the connection. */
    protected interface Step {
        Description run() throws SQLException;
    }

    /** Keeps a failure of the step from affecting what follows. */
    protected Description isolated(Step step) throws SQLException {
        return step.run();
    }

    protected void restore() throws SQLException {}

    /** Why the statement must not even be prepared. */
    protected Optional<String> obstacle(Candidate candidate) {
        String verb = candidate.verb();
        if (SCHEMA_CHANGES.contains(verb)) {
            return Optional.of("it changes the schema, so it depends on what has run before it");
        }
        return verb.equals("{") ? Optional.of("a JDBC escape is only resolved when it runs") : Optional.empty();
    }

    protected PreparedStatement prepare(String sql) throws SQLException {
        return connection.prepareStatement(sql);
    }

    /** Whether no error means that the database has seen the statement. Many drivers wait until it runs. */
    protected boolean checksWhenPreparing() {
        return false;
    }

    /** Whether the parameters are set before the driver is asked. */
    protected boolean needsTypedNulls() {
        return true;
    }

    protected Columns columns(PreparedStatement statement, Candidate candidate) throws SQLException {
        ResultSetMetaData metaData = statement.getMetaData();
        if (metaData == null || count(metaData) == 0) {
            return withoutColumns(candidate);
        }
        List<DescribedColumn> columns = new ArrayList<>();
        for (Column column : columnsOf(metaData)) {
            columns.add(column(metaData, column, candidate));
        }
        return new Columns.Known(List.copyOf(columns));
    }

    protected List<Column> columnsOf(ResultSetMetaData metaData) throws SQLException {
        return Column.of(metaData);
    }

    protected int count(ResultSetMetaData metaData) throws SQLException {
        return metaData.getColumnCount();
    }

    /** What it means that the driver describes no column. */
    protected Columns withoutColumns(Candidate candidate) throws SQLException {
        return checksWhenPreparing() ? new Columns.None() : new Columns.Unknown();
    }

    protected DescribedColumn column(ResultSetMetaData metaData, Column column, Candidate candidate)
            throws SQLException {
        int index = column.index();
        String table = Objects.requireNonNullElse(metaData.getTableName(index), "");
        // Of expressions and of the columns of views, drivers say "nullable" when they mean "unknown".
        boolean nullable = metaData.isNullable(index) == ResultSetMetaData.columnNullable && isBaseTable(table);
        return new DescribedColumn(
                isMadeUp(column.type()) ? untyped(column) : column,
                nullable,
                table,
                table.isEmpty() ? "" : baseColumn(metaData, index));
    }

    protected static Column untyped(Column column) {
        return new Column(column.index(), column.label(), DescribedColumn.UNKNOWN_TYPE);
    }

    /** Whether this is what the driver says of a column or a parameter when it does not know. */
    protected boolean isMadeUp(DatabaseType type) {
        return type.jdbcType() == Types.NULL;
    }

    protected String baseColumn(ResultSetMetaData metaData, int index) throws SQLException {
        return Objects.requireNonNullElse(metaData.getColumnName(index), "");
    }

    private boolean isBaseTable(String name) throws SQLException {
        if (!name.isEmpty() && !baseTables.containsKey(name)) {
            boolean found = false;
            try (ResultSet tables = connection.getMetaData().getTables(connection.getCatalog(), null, name, null)) {
                while (tables.next()) {
                    found |= name.equals(tables.getString("TABLE_NAME"))
                            && String.valueOf(tables.getString("TABLE_TYPE")).matches("(BASE |PARTITIONED )?TABLE");
                }
            }
            baseTables.put(name, found);
        }
        return baseTables.getOrDefault(name, false);
    }

    /** Drivers that do not know the types of parameters tend to say VARCHAR, so only known drivers are asked. */
    protected List<Optional<DatabaseType>> parameters(PreparedStatement statement, int count) throws SQLException {
        return Collections.nCopies(count, Optional.empty());
    }

    protected final List<Optional<DatabaseType>> reportedParameters(PreparedStatement statement, int count)
            throws SQLException {
        if (count == 0) {
            return List.of();
        }
        ParameterMetaData metaData = statement.getParameterMetaData();
        if (metaData.getParameterCount() != count) {
            return Collections.nCopies(count, Optional.empty());
        }
        List<Optional<DatabaseType>> types = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            DatabaseType type = new DatabaseType(
                    metaData.getParameterType(i),
                    Objects.requireNonNullElse(metaData.getParameterTypeName(i), ""),
                    metaData.getPrecision(i),
                    metaData.getScale(i));
            types.add(isMadeUp(type) ? Optional.empty() : Optional.of(type));
        }
        return List.copyOf(types);
    }

    /** Whether the fault lies in the statement, and not in a lock, a limit or the driver. */
    protected boolean blamesStatement(SQLException failure) {
        return !(failure instanceof SQLFeatureNotSupportedException) && hasState(failure, "42", "37", "S00");
    }

    /** Whether a call could succeed where describing has failed. */
    protected boolean mayStillRun(Candidate candidate, SQLException failure) {
        return false;
    }

    protected boolean deniesAccess(SQLException failure) {
        return false;
    }

    /** The database's own words. */
    protected String words(SQLException failure) {
        return String.valueOf(failure.getMessage()).strip();
    }

    /** Where in the SQL the database stopped, or -1. */
    protected int offset(Candidate candidate, SQLException failure) {
        return -1;
    }

    protected static boolean hasState(SQLException failure, String... prefixes) {
        String state = failure.getSQLState();
        return state != null && Arrays.stream(prefixes).anyMatch(state::startsWith);
    }
}
