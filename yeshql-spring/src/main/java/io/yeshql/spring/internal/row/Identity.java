package io.yeshql.spring.internal.row;

import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the parents of a join apart by their columns, lists aside. The application's classes need no {@code equals},
 * and are built only for a parent's first row.
 */
final class Identity {
    private final KeyColumn[] columns;

    /** The first column that is a whole number, or -1. */
    private final int id;

    /** Asked for every row, so composed: the JIT compiler then knows each column's form. */
    private final MethodHandle holds;

    Identity(Mapping.Composite parent, Values values) {
        List<KeyColumn> found = new ArrayList<>();
        collect(parent, values, found);
        this.columns = found.toArray(KeyColumn[]::new);
        this.holds = allHold(columns);
        this.id = first(column -> column.form() == KeyColumn.Form.INT || column.form() == KeyColumn.Form.LONG);
    }

    Key of(ResultSet row) throws SQLException {
        @Nullable Object[] parts = new Object[columns.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = columns[i].read(row);
        }
        return new Key(parts);
    }

    /** Whether {@link #of} would give an equal key. */
    boolean holds(Key key, ResultSet row) throws SQLException {
        try {
            return (boolean) holds.invokeExact(key.parts, row);
        } catch (Throwable e) {
            throw RowException.of(e);
        }
    }

    static boolean partHolds(KeyColumn column, int place, @Nullable Object[] parts, ResultSet row) throws SQLException {
        return column.holds(parts[place], row);
    }

    private static MethodHandle allHold(KeyColumn[] columns) {
        MethodHandle one = Handles.own(
                MethodHandles.lookup(),
                "partHolds",
                boolean.class,
                KeyColumn.class,
                int.class,
                Object[].class,
                ResultSet.class);
        MethodHandle all = MethodHandles.dropArguments(
                MethodHandles.constant(boolean.class, true), 0, Object[].class, ResultSet.class);
        MethodHandle no = MethodHandles.empty(all.type());
        for (int i = columns.length - 1; i >= 0; i--) {
            all = MethodHandles.guardWithTest(MethodHandles.insertArguments(one, 0, columns[i], i), all, no);
        }
        return all;
    }

    /** A number that equal keys share, if they have one. */
    @Nullable
    Number idOf(Key key) {
        return id < 0 ? null : (Number) key.parts[id];
    }

    /** The part of a key that is this member's own value, or -1. */
    int partWithValueOf(Mapping member) {
        return first(column -> member.equals(column.valueOf()));
    }

    private int first(Predicate<KeyColumn> test) {
        return IntStream.range(0, columns.length)
                .filter(i -> test.test(columns[i]))
                .findFirst()
                .orElse(-1);
    }

    private static void collect(Mapping mapping, Values values, List<KeyColumn> columns) {
        if (mapping instanceof Mapping.Single single) {
            columns.add(KeyColumn.of(single, values));
        } else if (mapping instanceof Mapping.Composite composite) {
            composite.members().forEach(member -> collect(member, values, columns));
        }
    }

    /** The columns of one parent. */
    static final class Key {
        private final @Nullable Object[] parts;

        private Key(@Nullable Object[] parts) {
            this.parts = parts;
        }

        @Nullable
        Object part(int place) {
            return parts[place];
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(parts, key.parts);
        }

        /** As {@link Arrays#hashCode}, whose one call site, shared by the whole JVM, is never inlined. */
        @Override
        public int hashCode() {
            int hash = 1;
            for (Object part : parts) {
                hash = 31 * hash + (part == null ? 0 : part.hashCode());
            }
            return hash;
        }
    }
}
