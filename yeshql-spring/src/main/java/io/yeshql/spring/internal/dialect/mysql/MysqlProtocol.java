package io.yeshql.spring.internal.dialect.mysql;

import io.yeshql.internal.definition.Body;
import io.yeshql.internal.dialect.mysql.MysqlSyntax;
import io.yeshql.internal.outline.Clause;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Scope;
import io.yeshql.spring.internal.dialect.mariadb.MariadbProtocol;
import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.plan.Variant;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Calls to MySQL, where they differ from MariaDB's. */
public final class MysqlProtocol extends MariadbProtocol {
    /** MySQL's driver streams for this value alone. */
    @Override
    public void stream(Statement statement, int fetchSize) throws SQLException {
        boolean ownDriver =
                statement.getConnection().getMetaData().getDriverName().startsWith("MySQL");
        statement.setFetchSize(ownDriver ? Integer.MIN_VALUE : fetchSize);
    }

    /** The driver gives the AUTO_INCREMENT value whichever column it is asked for, and counts up from the first one as if no row had been skipped. */
    @Override
    public Optional<String> obstacleToKeys(Connection connection, String sql, Body.Keys keys) throws SQLException {
        Scope insert = insert(sql);
        List<Node> head = insert.clauses().get(0).body();
        if (Nodes.find(head, 0, "IGNORE") < head.size()
                || insert.clause(Clause.Type.ON_DUPLICATE_KEY).isPresent()) {
            return Optional.of("MySQL cannot serve RETURNING after INSERT IGNORE or ON DUPLICATE KEY");
        }
        if (keys.columns().size() == 1) {
            String probe = "SELECT " + keys.columns().get(0) + " FROM " + keys.table() + " WHERE 1 = 0";
            try (PreparedStatement statement = connection.prepareStatement(probe);
                    ResultSet none = statement.executeQuery()) {
                if (none.getMetaData().isAutoIncrement(1)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of("on MySQL, RETURNING can name only the table's AUTO_INCREMENT column");
    }

    /** MySQL reports one key. Any further ones are the driver's guess, or missing. */
    @Override
    public ResultSet keys(PreparedStatement statement, Variant variant) throws SQLException {
        int inserted = statement.getUpdateCount();
        if (inserted > 1 && !(keysAreConsecutive(variant) && count(statement) == inserted)) {
            throw new ArgumentException(
                    inserted + " rows were inserted, but MySQL cannot tell their keys; that needs"
                            + " a list of columns without the key, VALUES, and with MariaDB's driver returnMultiValuesGeneratedIds=true");
        }
        return statement.getGeneratedKeys();
    }

    private static boolean keysAreConsecutive(Variant variant) {
        String key = Objects.requireNonNull(variant.keyColumns()).get(0);
        Scope insert = insert(variant.sql());
        List<Node> columns = insert.targets().get(0).columns();
        return insert.clause(Clause.Type.VALUES).isPresent()
                && !columns.isEmpty()
                && columns.stream().noneMatch(column -> column.name().equalsIgnoreCase(key));
    }

    private static Scope insert(String sql) {
        return Outline.of(sql, new MysqlSyntax()).main();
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
