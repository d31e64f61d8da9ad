package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.build.internal.nullness.Proofs;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Slot;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gets the plan that holds for all values of the parameters, in a transaction that cannot write. The plan knows
 * better than the text, since a foreign or inheriting table need not keep to its NOT NULL. */
public final class PostgresqlPlanner implements Proofs {

    /** No branch may be pruned for the NULLs that stand in for arguments. */
    private static final String SETTINGS = """
            SET TRANSACTION READ ONLY;
            SET LOCAL plan_cache_mode = force_generic_plan;
            SET LOCAL enable_partition_pruning = off;
            SET LOCAL constraint_exclusion = off;
            SET LOCAL max_parallel_workers_per_gather = 0;
            SET LOCAL jit = off""";

    private final Connection connection;
    private final PostgresqlCatalog catalog;

    public PostgresqlPlanner(Connection connection) {
        this.connection = connection;
        this.catalog = new PostgresqlCatalog(connection);
    }

    @Override
    public boolean allowsBareColumns() {
        return false;
    }

    /** The planner knows that {@code r.id NOT IN (?)} drops the rows which an outer join has padded. */
    @Override
    public boolean readsFilters() {
        return true;
    }

    @Override
    public BitSet nonNull(
            String sql,
            Outline outline,
            List<DescribedColumn> columns,
            List<Optional<DatabaseType>> parameters,
            boolean everyForm)
            throws SQLException {
        BitSet proved = new BitSet();
        catalog.read();
        List<Node> nodes = Nodes.deep(outline.nodes());
        // A plan prints "old.id" and "new.id" like any column, though an INSERT has no old row and a DELETE no new one.
        boolean oldOrNew = nodes.stream().anyMatch(token -> token.is("RETURNING"))
                && nodes.stream()
                        .anyMatch(token ->
                                token.isName() && Stream.of("old", "new").anyMatch(token.name()::equalsIgnoreCase));
        // A filter can turn an outer join into an inner one, and a form that is not tried may lack that filter.
        boolean formsMayDiffer = !everyForm
                && nodes.stream()
                        .anyMatch(token -> token.is("LEFT", "RIGHT", "FULL") || catalog.mayHideJoin(token.name()));
        if (oldOrNew || formsMayDiffer || nodes.stream().anyMatch(token -> catalog.isMissingFromPlans(token.name()))) {
            return proved;
        }
        explain(numbered(sql, outline), parameters).flatMap(PlanNode::parse).ifPresent(plan -> {
            PlanEvidence evidence = new PlanEvidence(plan, catalog);
            for (int i = 0; i < columns.size(); i++) {
                proved.set(i, evidence.nonNull(i, columns.get(i)));
            }
        });
        return proved;
    }

    private Optional<String> explain(String sql, List<Optional<DatabaseType>> parameters) throws SQLException {
        String name = "yeshql_" + UUID.randomUUID().toString().replace("-", "");
        String types = list(parameters.stream()
                .map(type -> type.map(PostgresqlPlanner::quoted).orElse("unknown")));
        String nulls = list(parameters.stream().map(type -> "NULL"));
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute(SETTINGS);
            statement.execute("PREPARE " + name + types + " AS\n" + sql);
            try (ResultSet plan =
                    statement.executeQuery("EXPLAIN (VERBOSE, COSTS OFF, FORMAT XML) EXECUTE " + name + nulls)) {
                plan.next();
                String xml = plan.getString(1);
                statement.execute("DEALLOCATE " + name);
                return Optional.of(xml);
            }
        } catch (SQLException e) {
            // CALL and SHOW have no plan, and planning needs the right to run the statement.
            return Optional.empty();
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
