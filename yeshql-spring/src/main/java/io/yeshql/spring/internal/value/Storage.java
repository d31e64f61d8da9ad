package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;

/** How one database is sent each form of value. What ends up in a column is fixed: docs/types.md lists it. */
public interface Storage {

    String NO_ARRAYS = "this database has no arrays; use the list in IN (...), or declare it as Json";

    Binder scalar(Scalar scalar, Placement placement);

    /** Takes the stored text of an enum's constant. */
    default Binder constant(Placement placement) {
        return scalar(Scalar.STRING, placement);
    }

    /** Takes JSON text. */
    default Binder json(Placement placement) {
        return scalar(Scalar.STRING, placement);
    }

    /** Takes what {@link ArrayElements} makes of an array whose single values have this type. */
    default Binder array(ValueType leaf, Placement placement) {
        return (statement, index, value) -> {
            throw new ValueException(NO_ARRAYS);
        };
    }

    /** How many {@code ?}s a statement may have. Drivers report more with a broken connection or pages of SQL. */
    default int mostPlaceholders() {
        return Integer.MAX_VALUE;
    }

    /** What to do about a list that needs more. */
    default String longListAdvice() {
        return "split the list";
    }
}
