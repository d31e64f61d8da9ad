package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Column;
import io.yeshql.spring.internal.value.ValueType;
import io.yeshql.spring.internal.value.Values;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells the parents of a join apart by their columns, lists aside. The application's classes need no {@code equals},
 * and are built only for a parent's first row.
 */
final class Identity {
    private final Part[] parts;

    Identity(Mapping.Composite parent, Values values) {
        List<Part> found = new ArrayList<>();
        collect(parent, values, found);
        this.parts = found.toArray(Part[]::new);
    }

    List<@Nullable Object> of(ResultSet row) throws SQLException {
        @Nullable Object[] key = new Object[parts.length];
        for (int i = 0; i < key.length; i++) {
            key[i] = parts[i].read(row);
        }
        return Arrays.asList(key);
    }

    private static void collect(Mapping mapping, Values values, List<Part> parts) {
        if (mapping instanceof Mapping.Single single) {
            parts.add(part(single, values));
        } else if (mapping instanceof Mapping.Composite composite) {
            composite.members().forEach(member -> collect(member, values, parts));
        }
    }

    private static Part part(Mapping.Single single, Values values) {
        ValueType type = single.value().type();
        while (type instanceof ValueType.Wrapped wrapped) {
            type = wrapped.inner();
        }
        Column column = single.column();
        if (type.javaClass() == byte[].class || isBinary(column)) {
            return row -> {
                byte[] bytes = row.getBytes(column.index());
                return bytes == null ? null : ByteBuffer.wrap(bytes);
            };
        }
        if (type instanceof ValueType.Builtin) {
            return new FlatReader(new Mapping.Single(new RowType.Value(type, Object.class, true), column), values)
                    ::read;
        }
        return row -> row.getString(column.index());
    }

    private static boolean isBinary(Column column) {
        int type = column.type().jdbcType();
        return type == Types.BINARY || type == Types.VARBINARY || type == Types.LONGVARBINARY || type == Types.BLOB;
    }

    @FunctionalInterface
    private interface Part {
        @Nullable
        Object read(ResultSet row) throws SQLException;
    }
}
