package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Slot;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gets the plan that holds for all values of the parameters, in a transaction that cannot write. */
record GenericPlans(Connection connection) {

    /** No branch may be pruned for the NULLs that stand in for arguments. */
    private static final String SETTINGS = """
            SET TRANSACTION READ ONLY;
            SET LOCAL plan_cache_mode = force_generic_plan;
            SET LOCAL enable_partition_pruning = off;
            SET LOCAL constraint_exclusion = off;
            SET LOCAL max_parallel_workers_per_gather = 0;
            SET LOCAL jit = off""";

    /** As XML. CALL and SHOW have none, and planning needs the right to run the statement. */
    String explain(String sql, Outline outline, List<Optional<DatabaseType>> parameters) throws SQLException {
        return explain(SETTINGS, sql, outline, parameters, xml -> xml);
    }

    /** Makes something of a plan, while its transaction lasts. */
    interface Reading<T> {
        T of(String xml) throws SQLException;
    }

    /** The same after other statements than the usual settings. Whatever they do is rolled back. */
    <T> T explain(
            String preamble, String sql, Outline outline, List<Optional<DatabaseType>> parameters, Reading<T> reading)
            throws SQLException {
        String name = "yeshql_" + UUID.randomUUID().toString().replace("-", "");
        String types = list(
                parameters.stream().map(type -> type.map(GenericPlans::quoted).orElse("unknown")));
        String nulls = list(parameters.stream().map(type -> "NULL"));
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute(preamble);
            statement.execute("PREPARE " + name + types + " AS\n" + numbered(sql, outline));
            try (ResultSet plan =
                    statement.executeQuery("EXPLAIN (VERBOSE, COSTS OFF, FORMAT XML) EXECUTE " + name + nulls)) {
                plan.next();
                String xml = plan.getString(1);
                statement.execute("DEALLOCATE " + name);
                return reading.of(xml);
            }
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }

    private static String quoted(DatabaseType type) {
        return type.name().startsWith("\"") ? type.name() : '"' + type.name().replace("\"", "\"\"") + '"';
    }

    private static String list(Stream<String> items) {
        String joined = items.collect(Collectors.joining(", "));
        return joined.isEmpty() ? "" : " (" + joined + ")";
    }

    private static String numbered(String sql, Outline outline) {
        StringBuilder out = new StringBuilder(sql);
        List<Slot> slots = outline.slots();
        for (int i = slots.size(); i > 0; i--) {
            int offset = slots.get(i - 1).node().start();
            out.replace(offset, offset + 1, " $" + i + " ");
        }
        return out.toString();
    }
}
