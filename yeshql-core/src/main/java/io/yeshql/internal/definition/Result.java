package io.yeshql.internal.definition;

/** What a query returns. */
public sealed interface Result {

    /** As a header spells it. */
    String spelling();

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

    /** Rows of a type. {@code (T)} is a list whose row is {@code T} itself, never a tuple of one. */
    record Rows(Shape shape, Type row) implements Result {
        @Override
        public String spelling() {
            return switch (shape) {
                case LIST -> "[" + row.spelling() + "]";
                case MAYBE -> "Maybe " + row.spelling();
                case ONE -> "One " + row.spelling();
                case STREAM -> "Stream " + row.spelling();
            };
        }
    }

    /** How many rows there may be, and what holds them. */
    enum Shape {
        LIST,
        MAYBE,
        ONE,
        STREAM
    }
}
