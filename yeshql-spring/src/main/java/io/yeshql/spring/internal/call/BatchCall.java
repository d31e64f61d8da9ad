package io.yeshql.spring.internal.call;

import io.yeshql.spring.internal.plan.ArgumentException;
import io.yeshql.spring.internal.plan.Sending;
import io.yeshql.spring.internal.plan.Variant;
import io.yeshql.spring.internal.plan.Variants;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ConnectionCallback;

/** Runs a statement for each element, in chunks, and in a transaction of its own where there is none. */
record BatchCall(Target target) implements Invocation {
    private static final int CHUNK = 1000;

    @Override
    public Object invoke(@Nullable Object[] arguments) {
        CallListener.Progress progress = target.started();
        int[] counts;
        try {
            if (!(arguments[0] instanceof Iterable<?> elements)) {
                throw new ArgumentException("the batch is null");
            }
            counts = Objects.requireNonNull(
                    target.jdbc().execute((ConnectionCallback<int[]>) connection -> run(connection, elements)));
        } catch (RuntimeException | Error e) {
            throw target.failed(progress, 0, e);
        }
        if (progress != null) {
            // A driver may report -2, for a count that it does not know.
            progress.ended(
                    Arrays.stream(counts)
                            .filter(count -> count > 0)
                            .asLongStream()
                            .sum(),
                    null);
        }
        return counts;
    }

    private int[] run(Connection connection, Iterable<?> elements) throws SQLException {
        target.protocol().makeWay(connection);
        try (OwnTransaction transaction = OwnTransaction.begin(connection, target.protocol())) {
            int[] counts;
            try (Chunks chunks = new Chunks(connection, target)) {
                for (Object element : elements) {
                    chunks.add(element);
                }
                counts = chunks.finish();
            }
            transaction.commit();
            return counts;
        }
    }

    private static final class Chunks implements AutoCloseable {
        private final Connection connection;
        private final Target target;
        private final Variants variants;
        private final @Nullable Object[] one = new Object[1];
        private @Nullable PreparedStatement statement;
        private @Nullable Sending sending;
        private String sql = "";
        private boolean together;
        private int waiting;
        private int[] counts = {};
        private int sent;

        Chunks(Connection connection, Target target) {
            this.connection = connection;
            this.target = target;
            this.variants = target.variants();
        }

        /** An element that needs another text ends the chunk, so that the elements run in their order. */
        void add(@Nullable Object element) throws SQLException {
            // The source of the elements may have opened a stream.
            target.protocol().makeWay(connection);
            one[0] = element;
            @Nullable Object[] prepared = variants.prepare(one);
            Variant variant = variants.select(prepared);
            PreparedStatement current = statement;
            Sending chosen = sending;
            if (current == null || chosen == null || !variant.sql().equals(sql)) {
                send();
                close();
                sql = variant.sql();
                chosen = variant.checked(connection);
                sending = chosen;
                target.protocol().checkReading(connection, sql);
                together = target.protocol().canBatch(connection, chosen.sql());
                String batched = target.protocol().forBatch(chosen.sql());
                current = batched.equals(chosen.sql())
                        ? chosen.prepare(connection)
                        : connection.prepareStatement(batched);
                statement = current;
            }
            chosen.bind(current, prepared);
            if (together) {
                current.addBatch();
            }
            if (++waiting == CHUNK || !together) {
                send();
            }
        }

        int[] finish() throws SQLException {
            send();
            return sent == counts.length ? counts : Arrays.copyOf(counts, sent);
        }

        @SuppressWarnings("try")
        private void send() throws SQLException {
            if (statement == null || waiting == 0) {
                return;
            }
            int[] chunk;
            try (TimeLimit limit = TimeLimit.on(statement, target)) {
                chunk = together ? statement.executeBatch() : new int[] {statement.executeUpdate()};
            }
            if (sent + chunk.length > counts.length) {
                counts = Arrays.copyOf(counts, Math.max(sent + chunk.length, counts.length + counts.length / 2));
            }
            System.arraycopy(chunk, 0, counts, sent, chunk.length);
            sent += chunk.length;
            waiting = 0;
        }

        @Override
        public void close() throws SQLException {
            if (statement != null) {
                statement.close();
            }
        }
    }
}
