package io.yeshql.build.internal.dialect.sqlite;

import io.yeshql.build.internal.index.Criterion;
import io.yeshql.build.internal.index.IndexShape;
import io.yeshql.build.internal.index.Indexing;
import io.yeshql.build.internal.index.Lookup;
import io.yeshql.build.internal.index.NewIndex;
import io.yeshql.build.internal.index.StoredTable;
import io.yeshql.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** SQLite's plan says SEARCH or SCAN of each table. */
public final class SqliteIndexing implements Indexing {

    private final Connection connection;

    public SqliteIndexing(Connection connection) {
        this.connection = connection;
    }

    @Override
    public boolean finds(Lookup lookup) throws SQLException {
        if (searches(lookup, "")) {
            return true;
        }
        // After ANALYZE it prefers to scan a small table.
        for (String index : indexesOf(lookup.table())) {
            if (searchesBy(index, lookup)) {
                return true;
            }
        }
        return false;
    }

    private boolean searchesBy(String index, Lookup lookup) {
        try {
            return searches(lookup, " INDEXED BY " + Dialect.SQLITE.syntax().quoted(index));
        } catch (SQLException partialAndOfNoUse) {
            return false;
        }
    }

    /** The driver's own list fails on a quote in a name. */
    @Override
    public Set<String> indexesOf(StoredTable table) throws SQLException {
        Set<String> names = new TreeSet<>();
        try (PreparedStatement statement = connection.prepareStatement("SELECT name FROM pragma_index_list(?)")) {
            statement.setString(1, table.name());
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    names.add(rows.getString(1));
                }
            }
        }
        return names;
    }

    private boolean searches(Lookup lookup, String forced) throws SQLException {
        String sql = "EXPLAIN QUERY PLAN SELECT * FROM " + lookup.table().sql() + " t" + forced + lookup.where();
        try (PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet steps = statement.executeQuery()) {
            while (steps.next()) {
                String step = steps.getString("detail");
                // An automatic index is built by a scan, and ANY marks a first key that is skipped through.
                boolean search =
                        step.startsWith("SEARCH ") && !step.contains("USING AUTOMATIC ") && !step.contains("(ANY(");
                if (search || step.startsWith("SCAN t VIRTUAL TABLE")) {
                    return true;
                }
            }
            return false;
        }
    }

    @Override
    public boolean findsWith(Lookup lookup, NewIndex index) throws SQLException {
        return findsUntil("DROP INDEX " + index.name(), connection, lookup, index);
    }

    @Override
    public List<IndexShape> shapes(List<Criterion> keys) {
        Criterion first = keys.get(0);
        if (first.isOrdered()) {
            return List.of(IndexShape.of(keys.stream().map(Criterion::subject)));
        }
        // LIKE ignores case, and so must its index.
        return first.test() == Criterion.Test.PREFIX
                ? List.of(new IndexShape("(" + first.subject() + " COLLATE NOCASE)", "nocase", List.of()))
                : List.of();
    }

    @Override
    public boolean seesArguments() {
        return false;
    }
}
