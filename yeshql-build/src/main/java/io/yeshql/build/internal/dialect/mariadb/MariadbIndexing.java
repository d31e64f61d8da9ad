package io.yeshql.build.internal.dialect.mariadb;

import io.yeshql.build.internal.index.Criterion;
import io.yeshql.build.internal.index.IndexShape;
import io.yeshql.build.internal.index.Indexing;
import io.yeshql.build.internal.index.Lookup;
import io.yeshql.build.internal.index.NewIndex;
import io.yeshql.build.internal.index.StoredTable;
import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** EXPLAIN lists the indexes that are possible, apart from the one that is chosen. */
public class MariadbIndexing implements Indexing {

    /** So many characters of a TEXT fit into a key in every row format. */
    private static final int PREFIX = 191;

    private final Connection connection;

    public MariadbIndexing(Connection connection) {
        this.connection = connection;
    }

    /** What stands between EXPLAIN and the select list. */
    protected String select() {
        return "SELECT";
    }

    protected boolean indexesExpressions() {
        return false;
    }

    @Override
    public boolean finds(Lookup lookup) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            // Its planner calls stored functions, where their arguments are constant.
            statement.execute("START TRANSACTION READ ONLY");
            try {
                return explain(statement, lookup);
            } finally {
                statement.execute("ROLLBACK");
            }
        }
    }

    private boolean explain(Statement statement, Lookup lookup) throws SQLException {
        List<String> values = new ArrayList<>();
        for (Criterion criterion : lookup.criteria()) {
            values.add(
                    criterion.value().equals(Criterion.ANY_VALUE)
                            ? sample(statement, lookup.table(), criterion)
                            : criterion.value());
        }
        try (ResultSet plan = statement.executeQuery(
                "EXPLAIN " + select() + " * FROM " + lookup.table().sql() + " t" + lookup.where(values))) {
            // No table is named where a unique index has shown, during planning, that there is no such row.
            return !plan.next()
                    || plan.getString("table") == null
                    || plan.getString("possible_keys") != null
                    || "system".equals(plan.getString("type"));
        }
    }

    /** It plans with values only, and rules out the whole table for one that the subject cannot have. */
    private static String sample(Statement statement, StoredTable table, Criterion criterion) throws SQLException {
        DatabaseType type = criterion.column();
        if (type == null) {
            try (ResultSet none =
                    statement.executeQuery("SELECT " + criterion.subject() + " FROM " + table.sql() + " LIMIT 0")) {
                type = Column.of(none.getMetaData()).get(0).type();
            }
        }
        Kind kind = Kind.of(Dialect.MARIADB, type);
        if (kind == Kind.UUID) {
            return "'123e4567-e89b-12d3-a456-426614174000'";
        }
        if (kind == Kind.DATE || kind.isTimestamp()) {
            return "'2001-02-03'";
        }
        return kind.isNumber() ? "1" : "'1'";
    }

    @Override
    public boolean findsWith(Lookup lookup, NewIndex index) throws SQLException {
        return findsUntil("DROP INDEX " + index.name() + " ON " + index.table().sql(), connection, lookup, index);
    }

    @Override
    public Set<String> indexesOf(StoredTable table) throws SQLException {
        return table.indexes(connection).keySet();
    }

    @Override
    public List<IndexShape> shapes(List<Criterion> keys) {
        boolean possible = keys.stream()
                .allMatch(key -> key.column() == null
                        ? key.isOrdered() && indexesExpressions()
                        : key.isOrdered() || key.test() == Criterion.Test.PREFIX);
        return possible ? List.of(IndexShape.of(keys.stream().map(MariadbIndexing::key))) : List.of();
    }

    private static String key(Criterion criterion) {
        DatabaseType type = criterion.column();
        String name = type == null ? "" : type.name().toUpperCase(Locale.ROOT);
        // A key has 3,072 bytes, and a character up to 4.
        boolean tooLong = name.endsWith("TEXT") || name.endsWith("BLOB") || (type != null && type.precision() > 768);
        return criterion.operand() + (tooLong ? "(" + PREFIX + ")" : "");
    }
}
