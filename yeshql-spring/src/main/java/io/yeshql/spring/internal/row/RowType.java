package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Labels;
import io.yeshql.spring.internal.type.Structure;
import io.yeshql.spring.internal.value.ValueType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a row, or a member of one, is made of, before any column is known. */
public sealed interface RowType {
    /** Without the {@code Optional} around it. */
    static RowType bare(RowType type) {
        return type instanceof InOptional optional ? bare(optional.content()) : type;
    }

    /** One column. */
    record Value(ValueType type, Class<?> target, boolean nullable) implements RowType {}

    /**
     * Several columns.
     *
     * @param members parallel to those of the structure
     * @param nullable whether it is null when all its columns are
     * @param unfillable the fields that have a column and are not among the members
     */
    record Members(
            Structure structure, List<RowType> members, boolean byPosition, boolean nullable, List<String> unfillable)
            implements RowType {}

    /** A class, whose constructor and setters are chosen by the columns. */
    record Adaptable(Function<Labels, Members> members) implements RowType {}

    /** A member that is an empty {@code Optional} where its content would be null. */
    record InOptional(RowType content) implements RowType {}

    /**
     * An entry of a map, whose key is the first column.
     *
     * @param whole where the map groups: the list as one array, if that is what the second column is
     */
    record Keyed(
            Value key,
            RowType value,
            boolean groups,
            @Nullable Value whole) implements RowType {}

    /** The rows of a join, folded into a list, a set or an array. */
    record Children(Class<?> container, RowType child) implements RowType {}

    /**
     * A one-component record or a list of them: a value if a column has its name, else taken apart.
     *
     * @param wrapper whether it may be a typed id: neither a list nor a row that the header declares
     */
    record Either(Value value, RowType otherwise, boolean wrapper) implements RowType {}
}
