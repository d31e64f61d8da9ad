package io.yeshql.spring.internal.plan;

import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a placeholder does with its argument. */
sealed interface Input {
    /** Sets {@code ?}s from this index on, and gives the next free one. */
    int bind(PreparedStatement statement, int index, @Nullable Object[] arguments) throws SQLException;

    /** One {@code ?}. */
    record Value(Argument argument, ValueType type, Binder binder) implements Input {
        @Override
        public int bind(PreparedStatement statement, int index, @Nullable Object[] arguments) throws SQLException {
            Object value = argument.read(arguments);
            try {
                binder.bind(statement, index, value);
            } catch (ValueException e) {
                throw new ValueException(argument.spelling() + ": " + e.getMessage(), e.getCause());
            }
            return index + 1;
        }
    }

    /**
     * A list inside {@code IN (…)}.
     *
     * @param copy where among the arguments a copy of the elements is put, so that they are counted and read once
     * @param columns each reads from an array that holds one element
     */
    record Spread(Argument argument, int copy, List<Value> columns) implements Input {
        @Override
        public int bind(PreparedStatement statement, int index, @Nullable Object[] arguments) throws SQLException {
            @Nullable Object[] one = new Object[1];
            int next = index;
            for (Object element : (Object[]) Objects.requireNonNull(arguments[copy])) {
                one[0] = element;
                for (int i = 0; i < columns.size(); i++) {
                    next = columns.get(i).bind(statement, next, one);
                }
            }
            return next;
        }
    }

    /**
     * A {@code @choice}, which sets no {@code ?}.
     *
     * @param constants parallel to the texts
     */
    record Choice(Argument argument, List<Object> constants, List<String> texts) implements Input {
        @Override
        public int bind(PreparedStatement statement, int index, @Nullable Object[] arguments) {
            return index;
        }
    }
}
