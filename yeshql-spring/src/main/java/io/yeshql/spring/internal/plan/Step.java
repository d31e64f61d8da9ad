package io.yeshql.spring.internal.plan;

import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.ValueException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets the {@code ?}s of one placeholder. */
sealed interface Step {
    /** Sets them from this index on, and gives the next free one. */
    int bind(PreparedStatement statement, int index, @Nullable Object[] arguments) throws SQLException;

    /** One value, in so many {@code ?}s. */
    record One(Argument argument, Binder binder, int width) implements Step {
        @Override
        public int bind(PreparedStatement statement, int index, @Nullable Object[] arguments) throws SQLException {
            Object value = argument.read(arguments);
            try {
                binder.bind(statement, index, value);
            } catch (ValueException e) {
                throw new ValueException(argument.spelling() + ": " + e.getMessage(), e.getCause());
            }
            return index + width;
        }
    }

    /** The elements of an {@link Input.Spread}. */
    record Each(int copy, List<One> columns) implements Step {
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

    /** The elements of an {@link Input.Spread}, as one array. */
    record Whole(int copy, One element, Function<@Nullable Object, @Nullable Object> plain) implements Step {
        @Override
        public int bind(PreparedStatement statement, int index, @Nullable Object[] arguments) throws SQLException {
            @Nullable Object[] elements = (Object[]) Objects.requireNonNull(arguments[copy]);
            @Nullable Object[] values = new Object[elements.length];
            @Nullable Object[] one = new Object[1];
            try {
                for (int i = 0; i < values.length; i++) {
                    one[0] = elements[i];
                    values[i] = plain.apply(element.argument().read(one));
                }
                element.binder().bind(statement, index, values);
            } catch (ValueException e) {
                throw new ValueException(element.argument().spelling() + ": " + e.getMessage(), e.getCause());
            }
            return index + 1;
        }
    }
}
