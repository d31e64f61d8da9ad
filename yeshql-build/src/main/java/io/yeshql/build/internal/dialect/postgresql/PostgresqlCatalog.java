package io.yeshql.build.internal.dialect.postgresql;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The NOT NULL constraints that PostgreSQL enforces on every row that a scan can give. */
final class PostgresqlCatalog {

    /** A foreign table's constraint is only a hint, and one that is not validated says nothing of older rows. */
    private static final String COLUMNS = """
            SELECT n.nspname, c.relname, a.attname,
                   a.attnotnull AND c.relkind IN ('r', 'p') AND NOT EXISTS (
                       SELECT FROM pg_constraint k
                       WHERE k.conrelid = c.oid AND k.contype = 'n' AND NOT k.convalidated AND a.attnum = ANY (k.conkey)),
                   t.typcategory IN ('N', 'S', 'D', 'B', 'E'),
                   c.relkind = 'r' AND c.relhassubclass
            FROM pg_attribute a
            JOIN pg_class c ON c.oid = a.attrelid
            JOIN pg_namespace n ON n.oid = c.relnamespace
            JOIN pg_type t ON t.oid = a.atttypid
            WHERE a.attnum > 0 AND c.relkind IN ('r', 'p', 'v', 'm', 'f')
              AND n.nspname NOT IN ('pg_catalog', 'information_schema')""";

    /** Partitioned tables that have no partition yet, and the views that might read them. */
    private static final String UNPLANNED = """
            WITH RECURSIVE empty (id) AS (
                SELECT oid FROM pg_class
                WHERE relkind = 'p' AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhparent = pg_class.oid)
                UNION
                SELECT r.ev_class FROM empty
                JOIN pg_depend d ON d.refobjid = empty.id AND d.classid = 'pg_rewrite'::regclass
                JOIN pg_rewrite r ON r.oid = d.objid)
            SELECT relname FROM pg_class JOIN empty ON empty.id = pg_class.oid""";

    private static final String INLINED = """
            SELECT viewname FROM pg_views WHERE schemaname NOT IN ('pg_catalog', 'information_schema')
            UNION SELECT proname FROM pg_proc WHERE proretset AND pronamespace <> 'pg_catalog'::regnamespace""";

    private final Connection connection;
    private final Map<List<String>, Attribute> columns = new HashMap<>();
    private final Map<List<String>, Boolean> inAnySchema = new HashMap<>();
    private final Set<String> unplanned = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> inlined = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private boolean read;

    private record Attribute(boolean notNull, boolean simple) {}

    PostgresqlCatalog(Connection connection) {
        this.connection = connection;
    }

    void read() throws SQLException {
        if (read) {
            return;
        }
        try (Statement statement = connection.createStatement()) {
            try (ResultSet rows = statement.executeQuery(COLUMNS)) {
                while (rows.next()) {
                    List<String> name = List.of(rows.getString(1), rows.getString(2), rows.getString(3));
                    columns.put(name, new Attribute(rows.getBoolean(4), rows.getBoolean(5)));
                    // A table that inherits may have dropped the constraint.
                    inAnySchema.merge(
                            name.subList(1, 3), rows.getBoolean(4) && !rows.getBoolean(6), Boolean::logicalAnd);
                }
            }
            readNames(statement, UNPLANNED, unplanned);
            readNames(statement, INLINED, inlined);
        }
        read = true;
    }

    private static void readNames(Statement statement, String sql, Set<String> names) throws SQLException {
        try (ResultSet rows = statement.executeQuery(sql)) {
            while (rows.next()) {
                names.add(rows.getString(1));
            }
        }
    }

    /** Whether this is a view or a function whose own query becomes part of a plan. */
    boolean mayHideJoin(String name) {
        return inlined.contains(name);
    }

    /** Whether the column is NOT NULL and, if so asked, a number, a text, a time or a boolean. */
    boolean notNull(String schema, String table, String column, boolean mustBeSimple) {
        Attribute attribute = columns.get(List.of(schema, table, column));
        return attribute != null && attribute.notNull() && (attribute.simple() || !mustBeSimple);
    }

    /** Whether the column is NOT NULL in every table of this name. */
    boolean notNull(String table, String column) {
        return inAnySchema.getOrDefault(List.of(table, column), false);
    }

    /** Whether the planner drops this relation, and with it a branch of a union, though it may have rows later. */
    boolean isMissingFromPlans(String name) {
        return unplanned.contains(name);
    }
}
