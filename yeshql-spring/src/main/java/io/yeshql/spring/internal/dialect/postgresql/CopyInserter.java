package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.spring.internal.bulk.BulkRun;
import io.yeshql.spring.internal.bulk.ChunkInserter;
import io.yeshql.spring.internal.bulk.ElementValues;
import io.yeshql.spring.internal.bulk.Inserter;
import io.yeshql.spring.internal.bulk.Route;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Sends each element as it comes, in one COPY, so that the server need not wait for a chunk to fill. */
final class CopyInserter implements Inserter {

    private final ElementValues elements;
    private final BinaryCopy copy;
    private final @Nullable Object[] row;

    private CopyInserter(ElementValues elements, BinaryCopy copy) {
        this.elements = elements;
        this.copy = copy;
        this.row = new Object[elements.count()];
    }

    static Inserter of(BulkRun run, BinaryCopy copy) {
        ElementValues elements = new ElementValues(run);
        return elements.areInert() ? new CopyInserter(elements, copy) : new InChunks(run, copy);
    }

    @Override
    public Route route() {
        return PostgresqlBulk.COPY;
    }

    @Override
    public void add(@Nullable Object[] one) throws SQLException {
        elements.take(one, row);
        copy.write(row, 0);
    }

    @Override
    public void finish() throws SQLException {
        copy.end();
    }

    @Override
    public void close() throws SQLException {
        copy.close();
    }

    /** A COPY for each chunk, where the caller's code may need the connection between two elements. */
    private static final class InChunks extends ChunkInserter {

        /** A few megabytes of heap. */
        private static final Bounds BOUNDS = new Bounds(Integer.MAX_VALUE, 3_000_000, null);

        private final BinaryCopy copy;
        private final int width;

        InChunks(BulkRun run, BinaryCopy copy) {
            super(run, PostgresqlBulk.COPY, BOUNDS);
            this.copy = copy;
            this.width = run.placeholders().size();
        }

        @Override
        protected void send(@Nullable Object[] chunk, int count) throws SQLException {
            for (int i = 0; i < count; i++) {
                copy.write(chunk, i * width);
            }
            copy.end();
        }

        @Override
        public void close() throws SQLException {
            copy.close();
        }
    }
}
