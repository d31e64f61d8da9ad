package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.build.internal.nullness.Proofs;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.outline.Node;
import io.yeshql.internal.outline.Nodes;
import io.yeshql.internal.outline.Outline;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Proof from the plan, which knows better than the text: a foreign or inheriting table need not keep to its NOT NULL. */
public final class PostgresqlPlanner implements Proofs {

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
        explain(sql, outline, parameters).flatMap(PlanNode::parse).ifPresent(plan -> {
            PlanEvidence evidence = new PlanEvidence(plan, catalog);
            for (int i = 0; i < columns.size(); i++) {
                proved.set(i, evidence.nonNull(i, columns.get(i)));
            }
        });
        return proved;
    }

    private Optional<String> explain(String sql, Outline outline, List<Optional<DatabaseType>> parameters) {
        try {
            return Optional.of(new GenericPlans(connection).explain(sql, outline, parameters));
        } catch (SQLException noPlan) {
            return Optional.empty();
        }
    }
}
