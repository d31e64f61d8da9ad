package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Outline;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the plan of a lookup. PostgreSQL also "uses" a B-tree for a condition on any later key, by walking over all of
 * it or, since version 18, by skipping through it, and prints both just as it prints a true search.
 */
final class IndexPaths {

    private static final String INDEXES = """
            SELECT c.relname, m.amname = 'btree', pg_get_indexdef(i.indexrelid, 1, false)
            FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid JOIN pg_am m ON m.oid = c.relam
            WHERE i.indisvalid AND i.indrelid = ?::regclass""";

    private static final String POLICIES = """
            SELECT pg_get_expr(p.polqual, p.polrelid) FROM pg_policy p JOIN pg_class c ON c.oid = p.polrelid
            WHERE c.relrowsecurity AND p.polqual IS NOT NULL AND c.oid = ?::regclass""";

    private record Index(boolean ordered, String firstKey) {}

    private final Connection connection;
    private final Map<String, Map<String, Index>> indexes = new HashMap<>();

    /** It remembers each table's indexes, so a new index needs a new one of these. */
    IndexPaths(Connection connection) {
        this.connection = connection;
    }

    /** In every partition that is left. */
    boolean leadStraightToRows(PlanNode plan) throws SQLException {
        for (PlanNode scan :
                plan.all().filter(node -> !node.get("Relation-Name").isEmpty()).toList()) {
            if (scan.is("Seq Scan") || (scan.is("Index Scan", "Bitmap Heap Scan") && !searches(scan))) {
                return false;
            }
        }
        return true;
    }

    /** The owner, who runs the migrations, is spared the filter that row-level security adds for an application. */
    boolean serveAPolicy(String table) throws SQLException {
        Set<String> tested = new HashSet<>();
        try (PreparedStatement statement = connection.prepareStatement(POLICIES)) {
            statement.setString(1, table);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    tested.addAll(tested(rows.getString(1)));
                }
            }
        }
        return !tested.isEmpty() && startsAny(indexesOf(table), tested);
    }

    private static boolean startsAny(Map<String, Index> own, Set<String> tested) {
        return own.values().stream().anyMatch(index -> tested.contains(index.firstKey()));
    }

    private boolean searches(PlanNode scan) throws SQLException {
        Syntax syntax = Dialect.POSTGRESQL.syntax();
        Map<String, Index> own =
                indexesOf(syntax.quoted(scan.get("Schema")) + "." + syntax.quoted(scan.get("Relation-Name")));
        for (PlanNode step : scan.all().toList()) {
            Index index = own.get(step.get("Index-Name"));
            Set<String> tested = tested(step.get("Index-Cond"));
            if (index != null && !tested.isEmpty() && (!index.ordered() || tested.contains(index.firstKey()))) {
                return true;
            }
        }
        // On a small table the walk may only have been cheaper than a search of another index.
        Set<String> tested = new HashSet<>();
        scan.all()
                .forEach(step ->
                        Stream.of("Index-Cond", "Filter").forEach(part -> tested.addAll(tested(step.get(part)))));
        return startsAny(own, tested);
    }

    private Map<String, Index> indexesOf(String table) throws SQLException {
        Map<String, Index> own = indexes.get(table);
        if (own == null) {
            own = new HashMap<>();
            try (PreparedStatement statement = connection.prepareStatement(INDEXES)) {
                statement.setString(1, table);
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        own.put(rows.getString(1), new Index(rows.getBoolean(2), key(expression(rows.getString(3)))));
                    }
                }
            }
            indexes.put(table, own);
        }
        return own;
    }

    private static Expression expression(String sql) {
        Outline outline = Outline.of(sql, Dialect.POSTGRESQL.syntax());
        return outline.main().expression(outline.nodes());
    }

    /** The keys that a printed condition compares. */
    private static Set<String> tested(String condition) {
        return condition.isEmpty() ? Set.of() : tested(expression(condition)).collect(Collectors.toSet());
    }

    private static Stream<String> tested(Expression condition) {
        if (condition.is(Expression.Form.OPERATOR, "AND")) {
            return condition.operands().stream().flatMap(IndexPaths::tested);
        }
        return condition.is(Expression.Form.OPERATOR, "<>", "OR")
                ? Stream.empty()
                : condition.operands().stream().limit(2).map(IndexPaths::key);
    }

    /** The same for the catalog's spelling and the plan's, which adds qualifiers, casts and parentheses. */
    private static String key(Expression value) {
        if (value.is(Expression.Form.CAST) || value.is(Expression.Form.OPERATOR, "COLLATE")) {
            return key(value.operands().get(0));
        }
        if (value.is(Expression.Form.COLUMN)) {
            return value.name();
        }
        return value.operands().isEmpty()
                ? value.toString()
                : value.name() + value.operands().stream().map(IndexPaths::key).toList();
    }
}
