package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.Accidents;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.describe.NullBinding;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How one database is sent each form of value. What ends up in a column is fixed: docs/types.md lists it. */
public interface Storage {

    Binder scalar(Scalar scalar, Placement placement);

    /** Itself, or one that has settled what depends on the statement as a whole. */
    default Storage within(Surroundings surroundings, Function<Storage, NullBinding> nulls) {
        return this;
    }

    /** For a statement whose binders it has given, where a plain {@code prepareStatement} will not do. */
    default @Nullable Preparing preparing() {
        return null;
    }

    /** Whether a call may have failed because what was learnt of the schema no longer holds. */
    default boolean mayBeOutdated(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return !state.startsWith("23") && !state.startsWith("40") && !state.startsWith("08");
    }

    default Binding uuid(Placement placement) {
        return Binding.of(scalar(Scalar.UUID, placement));
    }

    /** Of a time of day or a duration. */
    default Binding clock(Scalar scalar, Placement placement) {
        return Binding.of(scalar(scalar, placement));
    }

    /** Takes the stored text of an enum's constant. */
    default Binder constant(Placement placement) {
        return scalar(Scalar.STRING, placement);
    }

    /** Takes JSON text. */
    default Binding json(Placement placement) {
        return Binding.of(scalar(Scalar.STRING, placement));
    }

    /** Takes what {@link ArrayElements} makes of an array whose single values have this type. */
    default Binder array(ValueType leaf, Placement placement) {
        return (statement, index, value) -> {
            throw new ValueException(Accidents.NO_ARRAYS);
        };
    }

    /** The type of a {@code Map<String, String>}, where a column can hold one. */
    default Optional<ValueType> textMap() {
        return Optional.empty();
    }

    /** The type of a record of several components, where a column can hold one. */
    default Optional<ValueType.Special> composite(Fields fields) {
        return Optional.empty();
    }

    /** Where a list of this type that is all of an {@code IN (…)} means the same as one array, how that is sent. */
    default @Nullable WholeList wholeList(ValueType element) {
        return null;
    }

    /** How many {@code ?}s a statement may have. Drivers report more with a broken connection or pages of SQL. */
    default int mostPlaceholders() {
        return Integer.MAX_VALUE;
    }

    /** What to do about a list that needs more. */
    default String longListAdvice() {
        return "split the list";
    }

    /** Whether the database, asked about such a placeholder of this text, would only repeat the type that it is sent with. */
    default boolean dictatesType(ValueType type, String sql) {
        return false;
    }
}
