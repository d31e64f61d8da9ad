package io.yeshql.build.internal.infer;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import java.util.Optional;

/** What one use of an argument says about its type. Only the weightiest clues count, and those have to agree. */
record Clue(Type type, Weight weight) {

    /** From the weightiest down. */
    enum Weight {
        /** A {@code @column} gives the type of the column that it meets. */
        DECLARED,
        /** The database gives the parameter's type. */
        DESCRIBED,
        /** It meets a column or an expression, or has a role that takes one type. */
        MET,
        /** It stands beside a literal, or where many types would do. */
        USUAL
    }

    static Optional<Clue> of(Scalar scalar, Weight weight) {
        return Optional.of(new Clue(new Type.Builtin(scalar), weight));
    }
}
