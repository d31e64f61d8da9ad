package io.yeshql.internal.column;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@link RowShape} with its columns found. */
public sealed interface Matched<T> {
    T source();

    /** A match for each member of the shape, in its order. */
    record Composite<T>(T source, List<Matched<T>> members) implements Matched<T> {}

    /** The rows of a join, folded into a list. */
    record Children<T>(T source, Matched<T> child) implements Matched<T> {}

    /** One value. Its column is settled last, since a run of columns depends on all the others. */
    final class Single<T> implements Matched<T> {
        private final T source;
        private @Nullable Column column;

        Single(T source) {
            this.source = source;
        }

        @Override
        public T source() {
            return source;
        }

        /** Empty after a mismatch, or where a class that is {@link RowShape.Unseen} leaves it open. */
        public Optional<Column> column() {
            return Optional.ofNullable(column);
        }

        void take(Column found) {
            column = found;
        }
    }
}
