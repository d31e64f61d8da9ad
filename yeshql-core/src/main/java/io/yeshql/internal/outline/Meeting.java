package io.yeshql.internal.outline;

import java.util.List;

/** What a value is used for. */
public sealed interface Meeting {
    /**
     * It is compared with an expression.
     *
     * @param operator such as {@code <=}, {@code NOT IN}, {@code BETWEEN}, {@code CASE} or {@code NULLIF}
     * @param whole the comparison, which for a component of a row is that of the rows
     */
    record Compared(String operator, Expression other, Expression whole) implements Meeting {}

    /** It is an array, whose elements are compared with an expression: {@code other = ANY (?)}. */
    record Elements(Expression other) implements Meeting {}

    /** It is compared with the elements of an array: {@code ? = ANY (array)}. */
    record Member(Expression array) implements Meeting {}

    /**
     * It is the new value of a column of one of the scope's targets.
     *
     * @param column as written, with any qualifier; none for an INSERT without a list of columns
     * @param position counted from 0, in a row of an INSERT
     */
    record Stored(Scope scope, List<Node> column, int position) implements Meeting {}

    /**
     * It is one side of an operator that is no comparison, such as {@code +}, {@code ||} or {@code @>}.
     *
     * @param ofResult what the operator's result meets, which is another value than its own
     */
    record Operand(String operator, Expression other, List<Meeting> ofResult) implements Meeting {}

    /** It is cast to the type, as that was written. */
    record Cast(String type) implements Meeting {}

    /**
     * It is given to a function, at a position counted from 0.
     *
     * @param ofResult what the function's result meets
     */
    record Passed(Expression call, int position, List<Meeting> ofResult) implements Meeting {}

    /**
     * It is one of the values that a CASE, a COALESCE or an array chooses from or holds. The next meeting is the whole's.
     *
     * @param last whether no other follows it
     */
    record Alternative(Expression whole, List<Expression> others, boolean last) implements Meeting {}

    /**
     * It is a column of a query's result. Any next meeting is that column's.
     *
     * @param others the same column in the other branches or rows
     */
    record Selected(Scope scope, int position, List<Expression> others) implements Meeting {}

    /** The uses that need nothing more said. */
    enum Role implements Meeting {
        /** The number of LIMIT, OFFSET or FETCH. */
        LIMIT,
        /** An operand of LIKE or its kin. */
        PATTERN,
        NULL_TEST,
        /** It is itself true or false. */
        CONDITION,
        UNKNOWN
    }
}
