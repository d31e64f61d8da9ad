package io.yeshql.spring.internal.value;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A record as the fields of one column.
 *
 * @param values from a record to its fields' values, or back; whichever is needed
 */
public record Fields(String name, Class<?> javaClass, List<Field> all, UnaryOperator<Object> values) {
    /** One component. */
    public record Field(String name, ValueType type, boolean nullable) {}
}
