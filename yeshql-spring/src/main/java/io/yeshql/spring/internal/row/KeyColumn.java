package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.Kind;
import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.ValueType;
import io.yeshql.spring.internal.value.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One column of an {@link Identity}. It is read again for every row of a join, so whole numbers and text, which most
 * keys are, go straight to the driver.
 *
 * @param converted reads the column where its form is {@code CONVERTED}
 * @param valueOf the member whose value is exactly what {@link #read} gives, if there is one
 */
record KeyColumn(Form form, int index, @Nullable FlatReader converted, Mapping.@Nullable Single valueOf) {

    enum Form {
        INT,
        LONG,
        TEXT,
        BYTES,
        CONVERTED
    }

    static KeyColumn of(Mapping.Single single, Values values) {
        ValueType type = single.value().type();
        while (type instanceof ValueType.Wrapped wrapped) {
            type = wrapped.inner();
        }
        Column column = single.column();
        Form form = type.javaClass() == String.class && values.comparesBestAsBytes(column)
                ? Form.BYTES
                : formOf(type, column, values.kindOf(column));
        boolean exact = single.value().type() instanceof ValueType.Builtin
                && switch (form) {
                    case INT, CONVERTED -> true;
                    case LONG -> type.javaClass() == Long.class;
                    case TEXT -> type.javaClass() == String.class;
                    case BYTES -> false;
                };
        return new KeyColumn(
                form,
                column.index(),
                form == Form.CONVERTED
                        ? new FlatReader(
                                new Mapping.Single(new RowType.Value(type, Object.class, true), column), values)
                        : null,
                exact ? single : null);
    }

    static boolean isWhole(Kind kind) {
        return kind == Kind.SMALLINT || kind == Kind.INTEGER || kind == Kind.BIGINT;
    }

    /** A value with {@code equals} and {@code hashCode}. */
    @Nullable
    Object read(ResultSet row) throws SQLException {
        if (form == Form.INT) {
            int value = row.getInt(index);
            return value == 0 && row.wasNull() ? null : value;
        }
        if (form == Form.LONG) {
            long value = row.getLong(index);
            return value == 0 && row.wasNull() ? null : value;
        }
        if (form == Form.TEXT) {
            return row.getString(index);
        }
        if (form == Form.BYTES) {
            byte[] bytes = row.getBytes(index);
            return bytes == null ? null : ByteBuffer.wrap(bytes);
        }
        return Objects.requireNonNull(converted).read(row);
    }

    /** Reads a member that is a whole number with no box, and so gives 0 for NULL too. */
    Optional<MethodHandle> unboxed() {
        if (valueOf == null || (form != Form.INT && form != Form.LONG)) {
            return Optional.empty();
        }
        MethodHandle get = form == Form.INT
                ? Handles.own(MethodHandles.lookup(), "intAt", int.class, int.class, ResultSet.class)
                : Handles.own(MethodHandles.lookup(), "longAt", long.class, int.class, ResultSet.class);
        return Optional.of(MethodHandles.insertArguments(get, 0, index));
    }

    static int intAt(int index, ResultSet row) throws SQLException {
        return row.getInt(index);
    }

    static long longAt(int index, ResultSet row) throws SQLException {
        return row.getLong(index);
    }

    /** Whether {@link #read} would give this again. */
    @SuppressWarnings("ByteBufferBackingArray") // Each wraps a whole array.
    boolean holds(@Nullable Object earlier, ResultSet row) throws SQLException {
        if (form == Form.INT && earlier instanceof Integer number && number != 0) {
            return row.getInt(index) == number;
        }
        if (form == Form.LONG && earlier instanceof Long number && number != 0) {
            return row.getLong(index) == number;
        }
        if (form == Form.TEXT && earlier instanceof String text) {
            return text.equals(row.getString(index));
        }
        if (form == Form.BYTES && earlier instanceof ByteBuffer bytes) {
            return Arrays.equals(bytes.array(), row.getBytes(index));
        }
        return Objects.equals(earlier, read(row));
    }

    private static Form formOf(ValueType type, Column column, Kind kind) {
        if (type.javaClass() == byte[].class || isBinary(column)) {
            return Form.BYTES;
        }
        if (!(type instanceof ValueType.Builtin) || (kind == Kind.TEXT && type.javaClass() == String.class)) {
            return Form.TEXT;
        }
        if (!isWhole(kind)) {
            return Form.CONVERTED;
        }
        return kind != Kind.BIGINT && type.javaClass() == Integer.class ? Form.INT : Form.LONG;
    }

    private static boolean isBinary(Column column) {
        int type = column.type().jdbcType();
        return type == Types.BINARY || type == Types.VARBINARY || type == Types.LONGVARBINARY || type == Types.BLOB;
    }
}
