package io.yeshql.spring.internal.bulk;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the values of some elements, and then sends them. None of the caller's code runs while a chunk is being sent,
 * so the source of the elements is free to use the connection.
 */
public abstract class ChunkInserter implements Inserter {

    /**
     * Where a chunk ends.
     *
     * @param size of its values, in characters; a larger row goes alone
     * @param key gives, for the values of a row, what no two rows of a chunk may share
     */
    public record Bounds(int rows, long size, @Nullable Function<@Nullable Object[], Object> key) {

        /** At four bytes a character, this still fits the smallest packets that servers are set to. */
        public static final long USUAL_SIZE = 250_000;

        public static Bounds ofRows(int rows) {
            return new Bounds(rows, USUAL_SIZE, null);
        }
    }

    final ElementValues elements;
    private final Route route;
    private final Bounds bounds;
    private final @Nullable Object[] row;
    private final Set<Object> keys = new HashSet<>();
    private @Nullable Object[] values;
    private int rows;
    private long size;

    protected ChunkInserter(BulkRun run, Route route, Bounds bounds) {
        this.elements = new ElementValues(run);
        this.route = route;
        this.bounds = bounds;
        this.row = new Object[elements.count()];
        this.values = new Object[row.length * 16];
    }

    /** The values are those of {@link ElementValues}, row after row. */
    protected abstract void send(@Nullable Object[] chunk, int count) throws SQLException;

    @Override
    public final Route route() {
        return route;
    }

    @Override
    public final void add(@Nullable Object[] one) throws SQLException {
        long more = elements.take(one, row);
        Object key = bounds.key() == null ? null : bounds.key().apply(row);
        if (size + more > bounds.size() || (key != null && keys.contains(key))) {
            finish();
        }
        if (key != null) {
            keys.add(key);
        }
        if ((rows + 1) * row.length > values.length) {
            values = Arrays.copyOf(values, values.length * 2);
        }
        System.arraycopy(row, 0, values, rows * row.length, row.length);
        size += more;
        if (++rows == bounds.rows() || size > bounds.size()) {
            finish();
        }
    }

    @Override
    public final void finish() throws SQLException {
        if (rows > 0) {
            send(values, rows);
            Arrays.fill(values, 0, rows * row.length, null);
            keys.clear();
            rows = 0;
            size = 0;
        }
    }
}
