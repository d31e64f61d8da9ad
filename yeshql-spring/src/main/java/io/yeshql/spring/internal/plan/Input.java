package io.yeshql.spring.internal.plan;

import io.yeshql.spring.internal.value.ValueType;
import io.yeshql.spring.internal.value.WholeList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a placeholder takes from the arguments. */
sealed interface Input {
    /** One {@code ?}. */
    record Value(Argument argument, ValueType type) implements Input {}

    /**
     * A list inside {@code IN (…)}.
     *
     * @param copy where among the arguments a copy of the elements is put, so that they are counted and read once
     * @param columns each reads from an array that holds one element
     * @param whole present where it is sent as one array, in a text that has one {@code ?} for it
     */
    record Spread(
            Argument argument,
            int copy,
            List<Value> columns,
            @Nullable WholeList whole) implements Input {}

    /**
     * A {@code @choice}, which sets no {@code ?}.
     *
     * @param constants parallel to the texts
     */
    record Choice(Argument argument, List<Object> constants, List<String> texts) implements Input {}
}
