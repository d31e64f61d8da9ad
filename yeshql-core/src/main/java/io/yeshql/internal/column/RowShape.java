package io.yeshql.internal.column;

import java.util.List;
import java.util.function.Function;

/**
 * What a row is made of, as far as finding its columns goes.
 *
 * @param <T> whatever the caller knows a part by; it comes back in {@link Matched}
 */
public sealed interface RowShape<T> {
    /** One column. */
    record Value<T>(T source) implements RowShape<T> {}

    /** A class that the caller cannot see: a value if a column has its name, and else left unchecked. */
    record Unseen<T>(T source) implements RowShape<T> {}

    /**
     * Several columns.
     *
     * @param members in the order of their declaration
     * @param unfillable fields that nothing can set, for which a column is a mistake
     */
    record Members<T>(T source, String name, List<Member<T>> members, boolean byPosition, List<String> unfillable)
            implements RowShape<T> {}

    /** A class whose members depend on the columns at hand. */
    record Adaptable<T>(Function<Labels, Members<T>> members) implements RowShape<T> {}

    /** The rows of a join, folded into a list. */
    record Children<T>(T source, RowShape<T> child) implements RowShape<T> {}

    /**
     * A record of one component, or a list of them: a value if a column has its name, else taken apart.
     *
     * @param wrapper whether it may be a typed id, which beside plain values must not take some other {@code id}
     */
    record Either<T>(T source, RowShape<T> otherwise, boolean wrapper) implements RowShape<T> {}

    /** A component or a property. */
    record Member<T>(String name, RowShape<T> shape) {}
}
