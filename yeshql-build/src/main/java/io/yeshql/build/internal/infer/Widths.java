package io.yeshql.build.internal.infer;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which Java types hold each other's values. */
final class Widths {

    /** A value of an earlier one fits where a later one is expected. */
    private static final List<Type> NUMBERS = of(
            Scalar.SHORT,
            Scalar.INTEGER,
            Scalar.LONG,
            Scalar.BIG_INTEGER,
            Scalar.BIG_DECIMAL,
            Scalar.FLOAT,
            Scalar.DOUBLE);

    private static final List<Type> MOMENTS = of(Scalar.LOCAL_DATE, Scalar.LOCAL_DATE_TIME);

    private Widths() {}

    private static List<Type> of(Scalar... scalars) {
        return Stream.of(scalars).<Type>map(Type.Builtin::new).toList();
    }

    static boolean isNumber(Type type) {
        return NUMBERS.contains(type);
    }

    /** The type for an argument that has to fit them all. */
    static Optional<Type> narrowest(Collection<Type> types) {
        return ordered(types).findFirst();
    }

    /** The type for a result that may be any of them. */
    static Optional<Type> widest(Collection<Type> types) {
        return ordered(types).reduce((first, second) -> second);
    }

    private static Stream<Type> ordered(Collection<Type> types) {
        if (types.stream().distinct().count() == 1) {
            return types.stream();
        }
        return Stream.of(NUMBERS, MOMENTS)
                .filter(family -> family.containsAll(types))
                .flatMap(family -> family.stream().filter(types::contains));
    }
}
