package io.yeshql.internal.definition;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a query returns. */
public sealed interface Result {

    /** As a header spells it. */
    String spelling();

    default boolean isPaged() {
        return this instanceof Rows rows && rows.shape().isPaged();
    }

    /** {@code ()}. */
    record Nothing() implements Result {
        @Override
        public String spelling() {
            return "()";
        }
    }

    /** The header has no {@code ::}: rows changed as an {@code int}, unless a hand-written method says otherwise. */
    record Unstated() implements Result {
        @Override
        public String spelling() {
            return "rowcount Integer";
        }
    }

    /** Rows changed, as a {@code long} when wide. */
    record RowCount(boolean wide) implements Result {
        @Override
        public String spelling() {
            return wide ? "rowcount Long" : "rowcount Integer";
        }
    }

    /** Rows of a type. {@code (T)} is a list whose row is {@code T} itself, never a tuple of one.
     *
     * @param row of a map, its value; of groups, an element of one
     * @param key the type of the first column, where that is a map's key
     */
    record Rows(Shape shape, Type row, @Nullable Type key) implements Result {
        public Rows(Shape shape, Type row) {
            this(shape, row, null);
        }

        public Rows withRow(Type other) {
            return new Rows(shape, other, key);
        }

        @Override
        public String spelling() {
            return switch (shape) {
                case LIST -> "[" + row.spelling() + "]";
                case MAYBE -> "Maybe " + row.spelling();
                case ONE -> "One " + row.spelling();
                case STREAM -> "Stream " + row.spelling();
                case SET -> "Set " + row.spelling();
                case PAGE -> "Page " + row.spelling();
                case SLICE -> "Slice " + row.spelling();
                case MAP -> "Map " + Objects.requireNonNull(key).spelling() + " " + row.spelling();
                case GROUPS -> "Map " + Objects.requireNonNull(key).spelling() + " [" + row.spelling() + "]";
            };
        }
    }

    /** How many rows there may be, and what holds them. */
    enum Shape {
        LIST,
        MAYBE,
        ONE,
        STREAM,
        SET,
        PAGE,
        SLICE,
        MAP,
        /** A map of lists. */
        GROUPS;

        /** Whether its method takes a {@code Pageable}. */
        public boolean isPaged() {
            return this == PAGE || this == SLICE;
        }

        public boolean isKeyed() {
            return this == MAP || this == GROUPS;
        }
    }
}
