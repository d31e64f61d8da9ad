package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.build.internal.index.Criterion;
import io.yeshql.build.internal.index.IndexShape;
import io.yeshql.build.internal.index.Indexing;
import io.yeshql.build.internal.index.Lookup;
import io.yeshql.build.internal.index.NewIndex;
import io.yeshql.build.internal.index.StoredTable;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Outline;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** With sequential scans switched off, PostgreSQL takes any index that it can. */
public final class PostgresqlIndexing implements Indexing {

    /** Partitions are still pruned: a filter on their key does the work of an index. */
    private static final String SETTINGS = """
            SET TRANSACTION READ ONLY;
            SET LOCAL plan_cache_mode = force_generic_plan;
            SET LOCAL enable_seqscan = off;
            SET LOCAL enable_indexonlyscan = off;
            SET LOCAL max_parallel_workers_per_gather = 0;
            SET LOCAL jit = off""";

    private final Connection connection;
    private final IndexPaths paths;

    public PostgresqlIndexing(Connection connection) {
        this.connection = connection;
        this.paths = new IndexPaths(connection);
    }

    @Override
    public boolean finds(Lookup lookup) throws SQLException {
        return finds(lookup, "", paths) || paths.serveAPolicy(lookup.table().sql());
    }

    @Override
    public boolean findsWith(Lookup lookup, NewIndex index) throws SQLException {
        return finds(lookup, String.join(";\n", index.statements()) + ";\n", new IndexPaths(connection));
    }

    private boolean finds(Lookup lookup, String first, IndexPaths reader) throws SQLException {
        String sql = "SELECT * FROM " + lookup.table().sql() + lookup.where();
        Outline outline = Outline.of(sql, Dialect.POSTGRESQL.syntax());
        return new GenericPlans(connection)
                .explain(
                        first + SETTINGS,
                        sql,
                        outline,
                        Collections.nCopies(outline.slots().size(), Optional.empty()),
                        xml -> {
                            Optional<PlanNode> plan = PlanNode.parse(xml);
                            return plan.isEmpty() || reader.leadStraightToRows(plan.get());
                        });
    }

    @Override
    public Set<String> indexesOf(StoredTable table) throws SQLException {
        return table.indexes(connection).keySet();
    }

    @Override
    public List<IndexShape> shapes(List<Criterion> keys) {
        Criterion first = keys.get(0);
        String key = first.operand();
        IndexShape trigrams = new IndexShape(
                "USING gin (" + key + " gin_trgm_ops)", "trgm", List.of("CREATE EXTENSION IF NOT EXISTS pg_trgm"));
        IndexShape gin = new IndexShape("USING gin (" + key + ")", "gin", List.of());
        IndexShape gist = new IndexShape("USING gist (" + key + ")", "gist", List.of());
        return switch (first.test()) {
            // An ordinary index serves a pattern only in the collation C, which the scratch database may happen to
            // have.
            case PREFIX ->
                first.operator().equals("LIKE")
                        ? List.of(new IndexShape("(" + key + " text_pattern_ops)", "pattern", List.of()), trigrams)
                        : List.of(trigrams);
            case INFIX -> List.of(trigrams);
            case CONTAINS ->
                first.column() != null && first.column().name().endsWith("range") ? List.of(gist) : List.of(gin, gist);
            default -> List.of(IndexShape.of(keys.stream().map(Criterion::operand)));
        };
    }
}
