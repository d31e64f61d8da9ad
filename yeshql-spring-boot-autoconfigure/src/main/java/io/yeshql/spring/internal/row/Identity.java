package io.yeshql.spring.internal.row;

import io.yeshql.spring.internal.value.Values;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells the parents of a join apart by their columns, lists aside. The application's classes need no {@code equals},
 * and are built only for a parent's first row.
 */
final class Identity {
    private final KeyColumn[] columns;

    Identity(Mapping.Composite parent, Values values) {
        List<KeyColumn> found = new ArrayList<>();
        collect(parent, values, found);
        this.columns = found.toArray(KeyColumn[]::new);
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
        for (int i = 0; i < columns.length; i++) {
            if (!columns[i].holds(key.parts[i], row)) {
                return false;
            }
        }
        return true;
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
