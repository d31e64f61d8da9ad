package io.yeshql.build.internal.dialect.h2;

import io.yeshql.build.internal.index.Criterion;
import io.yeshql.build.internal.index.IndexShape;
import io.yeshql.build.internal.index.Indexing;
import io.yeshql.build.internal.index.Lookup;
import io.yeshql.build.internal.index.NewIndex;
import io.yeshql.build.internal.index.StoredTable;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** H2 costs an index by its keys, whatever the table holds. Its plan names the one it takes in a comment. */
public final class H2Indexing implements Indexing {

    private final Connection connection;

    public H2Indexing(Connection connection) {
        this.connection = connection;
    }

    @Override
    public boolean finds(Lookup lookup) throws SQLException {
        String plan;
        try (PreparedStatement statement = connection.prepareStatement(
                        "EXPLAIN SELECT * FROM " + lookup.table().sql() + lookup.where());
                ResultSet row = statement.executeQuery()) {
            row.next();
            plan = row.getString(1);
        }
        if (plan.contains(".tableScan: FALSE */")) {
            return true;
        }
        for (Map.Entry<String, String> index :
                lookup.table().indexes(connection).entrySet()) {
            for (String name : List.of(index.getKey(), Dialect.H2.syntax().quoted(index.getKey()))) {
                int start = plan.indexOf("." + name + ": ");
                if (start >= 0) {
                    // It lists the conditions on later keys too, which it tests while it walks over the whole index.
                    String conditions = plan.substring(start + name.length() + 2, plan.indexOf("*/", start));
                    return Nodes.deep(
                                    Outline.of(conditions, Dialect.H2.syntax()).nodes())
                            .stream()
                            .anyMatch(node -> node.isName() && node.name().equals(index.getValue()));
                }
            }
        }
        return false;
    }

    @Override
    public boolean findsWith(Lookup lookup, NewIndex index) throws SQLException {
        String schema = index.table().schema();
        String prefix = schema.isEmpty() ? "" : Dialect.H2.syntax().quoted(schema) + ".";
        return findsUntil("DROP INDEX " + prefix + index.name(), connection, lookup, index);
    }

    @Override
    public Set<String> indexesOf(StoredTable table) throws SQLException {
        return table.indexes(connection).keySet();
    }

    @Override
    public List<IndexShape> shapes(List<Criterion> keys) {
        return keys.stream()
                        .allMatch(
                                key -> key.column() != null && (key.isOrdered() || key.test() == Criterion.Test.PREFIX))
                ? List.of(IndexShape.of(keys.stream().map(Criterion::operand)))
                : List.of();
    }

    @Override
    public boolean seesArguments() {
        return false;
    }

    @Override
    public boolean combinesIndexes() {
        return false;
    }
}
