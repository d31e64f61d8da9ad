package io.yeshql.spring.internal.dialect.mysql;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import io.yeshql.spring.internal.plan.ArgumentException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Serves RETURNING on MySQL. The server reports one AUTO_INCREMENT value. The driver gives that whichever column it is
 * asked for, and counts up from it as if no row had been skipped.
 */
record InsertedKeys(Syntax syntax) {
    private static final Set<Integer> ACCESS_DENIED = Set.of(1142, 1143);
    private static final String ONLY_THE_KEY = "on MySQL, RETURNING can name only the table's AUTO_INCREMENT column";

    Optional<String> obstacle(Connection connection, String sql, Body.Keys keys) throws SQLException {
        if (keys.columns().size() != 1) {
            return Optional.of(ONLY_THE_KEY);
        }
        String written = keys.columns().get(0);
        String key = lastName(Outline.of(written, syntax).nodes());
        Scope insert = Outline.of(sql, syntax).main();
        List<Node> head = insert.clauses().get(0).body();
        if (Nodes.find(head, 0, "IGNORE") < head.size()) {
            return Optional.of("MySQL cannot serve RETURNING after INSERT IGNORE");
        }
        Clause update = insert.clause(Clause.Type.ON_DUPLICATE_KEY).orElse(null);
        if (update != null && !(reportsKey(update, key) && hasOneRow(insert))) {
            return Optional.of("MySQL can serve RETURNING after ON DUPLICATE KEY UPDATE only for one row of VALUES, and"
                    + " with '" + written + " = LAST_INSERT_ID(" + written + ")' among the updates");
        }
        try (Statement statement = connection.createStatement();
                ResultSet none =
                        statement.executeQuery("SELECT " + written + " FROM " + keys.table() + " WHERE 1 = 0")) {
            return none.getMetaData().isAutoIncrement(1) ? Optional.empty() : Optional.of(ONLY_THE_KEY);
        } catch (SQLException e) {
            if (!ACCESS_DENIED.contains(e.getErrorCode())) {
                throw e;
            }
            return obstacleInCatalog(connection, keys.table(), key);
        }
    }

    /** The catalog lists the columns that the user has any right to, such as that of inserting. */
    private static Optional<String> obstacleInCatalog(Connection connection, String table, String key)
            throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet columns = statement.executeQuery("SHOW COLUMNS FROM " + table)) {
            while (columns.next()) {
                if (columns.getString("Field").equalsIgnoreCase(key)) {
                    return columns.getString("Extra").contains("auto_increment")
                            ? Optional.empty()
                            : Optional.of(ONLY_THE_KEY);
                }
            }
        }
        return Optional.of(ONLY_THE_KEY + ", and the user needs the right to select or to insert '" + key + "'");
    }

    /** Of an INSERT that has just run, and that has no obstacle. */
    ResultSet of(PreparedStatement statement, String sql, String key) throws SQLException {
        int changed = statement.getUpdateCount();
        if (changed > 1) {
            Scope insert = Outline.of(sql, syntax).main();
            // A row that was updated counts twice.
            int rows = insert.clause(Clause.Type.ON_DUPLICATE_KEY).isPresent() ? 1 : changed;
            if (count(statement) != rows || (rows > 1 && !areConsecutive(insert, key))) {
                throw new ArgumentException(
                        rows + " rows were inserted, but MySQL cannot tell their keys; that needs"
                                + " a list of columns without the key, VALUES, and with MariaDB's driver returnMultiValuesGeneratedIds=true");
            }
        }
        return statement.getGeneratedKeys();
    }

    /** Whether the last that it does to the key is {@code id = LAST_INSERT_ID(id)}, and no other call reports a number. */
    private static boolean reportsKey(Clause update, String key) {
        boolean reports = false;
        for (List<Node> assignment : Nodes.splitAtCommas(update.body())) {
            int equals = Nodes.find(assignment, 0, "=");
            List<Node> value = Nodes.from(assignment, equals + 1);
            if (isColumn(assignment.subList(0, equals), key)) {
                reports = value.size() == 2
                        && value.get(0).is("LAST_INSERT_ID")
                        && isColumn(value.get(1).children(), key);
            } else if (Nodes.deep(value).stream().anyMatch(node -> node.is("LAST_INSERT_ID"))) {
                return false;
            }
        }
        return reports;
    }

    private static boolean isColumn(List<Node> path, String name) {
        return Nodes.endOfPath(path, 0) == path.size() && lastName(path).equalsIgnoreCase(name);
    }

    private static String lastName(List<Node> path) {
        return Nodes.get(path, path.size() - 1).name();
    }

    private static boolean hasOneRow(Scope insert) {
        return insert.clause(Clause.Type.SET).isPresent()
                || insert.clause(Clause.Type.VALUES)
                        .filter(values -> insert.rows(values).size() == 1)
                        .isPresent();
    }

    private static boolean areConsecutive(Scope insert, String key) {
        List<Node> columns = insert.targets().get(0).columns();
        return insert.clause(Clause.Type.VALUES).isPresent()
                && !columns.isEmpty()
                && columns.stream().noneMatch(column -> column.name().equalsIgnoreCase(key));
    }

    private static int count(PreparedStatement statement) throws SQLException {
        int count = 0;
        try (ResultSet keys = statement.getGeneratedKeys()) {
            while (keys.next()) {
                count++;
            }
        }
        return count;
    }
}
