package io.yeshql.internal.dialect.sqlite;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.describe.Candidate;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.describe.StandardDriver;
import io.yeshql.internal.outline.Outline;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** sqlite-jdbc. SQLite knows the declared type of a table's column, and nothing about an expression. */
public final class SqliteDriver extends StandardDriver {

    private static final int SQL_ERROR = 1;

    public SqliteDriver(Connection pooled) throws SQLException {
        super(pooled);
    }

    @Override
    protected Optional<String> obstacle(Candidate candidate) {
        boolean pragma = Set.of("PRAGMA", "EXPLAIN").contains(candidate.verb())
                && candidate.outline().nodes().stream().anyMatch(node -> node.is("PRAGMA"));
        return pragma ? Optional.of("a PRAGMA may take effect as soon as it is prepared") : super.obstacle(candidate);
    }

    /** The driver throws where there are no columns. */
    @Override
    protected int count(ResultSetMetaData metaData) {
        try {
            return metaData.getColumnCount();
        } catch (SQLException e) {
            return 0;
        }
    }

    /**
     * The driver calls NUMERIC whatever has no declared type, and takes a column's alias for its name in the table,
     * so that what it says about NULL may be about another column.
     */
    @Override
    protected DescribedColumn column(ResultSetMetaData metaData, Column column, Candidate candidate)
            throws SQLException {
        String table = Objects.requireNonNullElse(metaData.getTableName(column.index()), "");
        if (table.isEmpty()) {
            return new DescribedColumn(untyped(column), false, "", "");
        }

        try (PreparedStatement lookUp = connection.prepareStatement(
                "SELECT name, type, \"notnull\" OR pk FROM pragma_table_info(?) WHERE name = ? COLLATE NOCASE")) {
            lookUp.setString(1, table);
            lookUp.setString(2, column.label());
            try (ResultSet declared = lookUp.executeQuery()) {
                if (!declared.next() || isAlias(column.label(), candidate.outline())) {
                    boolean madeUp = column.type().name().equals("NUMERIC")
                            && column.type().precision() == 0;
                    return new DescribedColumn(madeUp ? untyped(column) : column, false, table, "");
                }
                return new DescribedColumn(
                        declared.getString(2).isEmpty() ? untyped(column) : column,
                        !declared.getBoolean(3),
                        table,
                        declared.getString(1));
            }
        }
    }

    @Override
    protected boolean blamesStatement(SQLException failure) {
        return failure.getErrorCode() == SQL_ERROR;
    }

    @Override
    protected String words(SQLException failure) {
        return super.words(failure).replaceFirst("(?s)^\\[SQLITE_ERROR][^(]*\\((.*)\\)$", "$1");
    }

    @Override
    protected boolean checksWhenPreparing() {
        return true;
    }

    private static boolean isAlias(String label, Outline outline) {
        return outline.scopes().stream()
                .flatMap(scope -> scope.items().stream())
                .anyMatch(item -> item.alias() != null && item.alias().name().equalsIgnoreCase(label));
    }
}
