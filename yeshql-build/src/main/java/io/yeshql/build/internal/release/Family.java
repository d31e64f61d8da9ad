package io.yeshql.build.internal.release;

import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import java.util.Optional;

/** Types that hold the same sort of value, so that a change from one to a wider one harms no running code. */
enum Family {
    TEXT,
    WHOLE_NUMBER,
    FRACTION,
    BYTES,
    UUID,
    DATE,
    TIME,
    MOMENT,
    SPAN;

    static Family of(Scalar scalar) {
        return switch (scalar) {
            case STRING, CHARACTER -> TEXT;
            case SHORT, INTEGER, LONG, BIG_INTEGER, BOOLEAN -> WHOLE_NUMBER;
            case BIG_DECIMAL, FLOAT, DOUBLE -> FRACTION;
            case BYTES -> BYTES;
            case UUID -> UUID;
            case LOCAL_DATE -> DATE;
            case LOCAL_TIME, OFFSET_TIME -> TIME;
            case LOCAL_DATE_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME, INSTANT -> MOMENT;
            case DURATION -> SPAN;
        };
    }

    /** Of an array, that of its elements. Empty where the type does not tell. */
    static Optional<Family> of(Dialect dialect, DatabaseType given) {
        DatabaseType type = Conversions.element(dialect, given).orElse(given);
        return Kind.of(dialect, type) == Kind.DECIMAL && type.precision() > 0 && type.scale() == 0
                ? Optional.of(WHOLE_NUMBER)
                : Conversions.natural(dialect, type).map(Family::of);
    }

    /** Whether it can hold every sort of value that the other has. */
    boolean holds(Family other) {
        return this == other
                || this == TEXT
                || (this == FRACTION && other == WHOLE_NUMBER)
                || (this == MOMENT && other == DATE);
    }
}
