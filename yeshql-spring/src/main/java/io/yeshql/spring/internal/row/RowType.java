package io.yeshql.spring.internal.row;

import io.yeshql.spring.internal.type.Structure;
import io.yeshql.spring.internal.value.ValueType;
import java.util.List;

/** What a row, or a member of one, is made of, before any column is known. */
public sealed interface RowType {
    /** One column. */
    record Value(ValueType type, Class<?> target, boolean nullable) implements RowType {}

    /**
     * Several columns.
     *
     * @param members parallel to those of the structure
     * @param nullable whether it is null when all its columns are
     */
    record Members(Structure structure, List<RowType> members, boolean byPosition, boolean nullable)
            implements RowType {}

    /** The rows of a join, folded into a list, a set or an array. */
    record Children(Class<?> container, Members child) implements RowType {}

    /** A one-component record or a list of them: a value if a column has its name, else taken apart. */
    record Either(Value value, RowType otherwise) implements RowType {}
}
