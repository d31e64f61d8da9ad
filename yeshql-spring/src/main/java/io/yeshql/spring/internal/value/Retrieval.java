package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How one database's driver is asked for values. The defaults are JDBC's. */
public interface Retrieval {
    /** Whether a result's columns still have the types that readers were chosen for. Asked on every call. */
    @FunctionalInterface
    interface TypeCheck {
        boolean holds(ResultSet result, ResultSetMetaData metaData) throws SQLException;
    }

    /** Whether a result's columns are surely the same, labels too, by a quicker way than their metadata. */
    @FunctionalInterface
    interface ShortCut {
        boolean isSame(ResultSet result) throws SQLException;
    }

    /** The driver call that gives a column's value whole. */
    default Getter held(Kind kind, Scalar wanted) {
        return HeldValues.of(kind, wanted);
    }

    /** In place of {@link #held}, for a type that has no kind of its own; null where there is nothing special about it. */
    default @Nullable Getter heldIn(DatabaseType column, Scalar wanted) {
        return null;
    }

    /** Gives a list of texts, for a type that holds several values but is no array; null for any other. */
    default @Nullable Getter listIn(DatabaseType column) {
        Getter text = ResultSet::getString;
        return column.isSet()
                ? text.then(members -> members.equals("") ? List.of() : List.of(((String) members).split(",", -1)))
                : null;
    }

    /** Converts what {@link #held} gives, if nothing is lost. */
    default Function<Object, @Nullable Object> coercion(Scalar wanted) {
        return Coercions.to(wanted);
    }

    /** Whether two values of such a column are compared sooner as bytes than as text. */
    default boolean comparesBestAsBytes(Kind kind) {
        return false;
    }

    /** For the columns of this result. */
    default TypeCheck typeCheck(List<Column> columns, ResultSet result) throws SQLException {
        return new SameTypes(columns, code -> true, true);
    }

    /** For the columns of this result, where there is one. */
    default @Nullable ShortCut shortCut(ResultSet result) throws SQLException {
        return null;
    }
}
