package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Turns getters into method handles, with a direct path for the primitives that a driver can give exactly. */
record Readers(Dialect dialect, Getters getters) {

    private static final MethodHandle OBJECT = find("object", Object.class);
    private static final MethodHandle INT = find("exactInt", int.class);
    private static final MethodHandle NARROWED_INT = find("narrowedInt", int.class);
    private static final MethodHandle LONG = find("exactLong", long.class);
    private static final MethodHandle DOUBLE = find("exactDouble", double.class);
    private static final MethodHandle BOOLEAN = find("exactBoolean", boolean.class);

    MethodHandle of(ValueType type, Class<?> target, boolean nullable, Column column) {
        Cell cell = new Cell(
                column.index(),
                getters.of(type, column.type()),
                nullable && !target.isPrimitive(),
                Mismatches.cannotRead(column, type));
        MethodHandle read = target.isPrimitive() && type instanceof ValueType.Builtin builtin
                ? primitive(builtin.scalar(), Kind.of(dialect, column.type()))
                : OBJECT;
        return read.bindTo(cell).asType(MethodType.methodType(target, ResultSet.class));
    }

    private static MethodHandle primitive(Scalar scalar, Kind kind) {
        boolean fitsInt = kind == Kind.SMALLINT || kind == Kind.INTEGER;
        return switch (scalar) {
            case INTEGER -> fitsInt ? INT : kind == Kind.BIGINT ? NARROWED_INT : OBJECT;
            case LONG -> fitsInt || kind == Kind.BIGINT ? LONG : OBJECT;
            case DOUBLE -> kind == Kind.DOUBLE ? DOUBLE : OBJECT;
            case BOOLEAN -> kind == Kind.BOOLEAN ? BOOLEAN : OBJECT;
            default -> OBJECT;
        };
    }

    private static MethodHandle find(String name, Class<?> result) {
        try {
            return MethodHandles.lookup().findVirtual(Cell.class, name, MethodType.methodType(result, ResultSet.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    /** A record, because the JIT then takes its fields for constants and inlines the getter. */
    record Cell(int index, Getter getter, boolean nullable, String cannotRead) {

        @Nullable
        Object object(ResultSet row) throws SQLException {
            Object value;
            try {
                value = getter.get(row, index);
            } catch (ValueException reason) {
                throw failure(reason.getMessage());
            }
            if (value == null && !nullable) {
                throw unexpectedNull();
            }
            return value;
        }

        int exactInt(ResultSet row) throws SQLException {
            int value = row.getInt(index);
            if (value == 0 && row.wasNull()) {
                throw unexpectedNull();
            }
            return value;
        }

        int narrowedInt(ResultSet row) throws SQLException {
            long value = exactLong(row);
            if ((int) value != value) {
                throw failure(Numbers.OUT_OF_RANGE);
            }
            return (int) value;
        }

        long exactLong(ResultSet row) throws SQLException {
            long value = row.getLong(index);
            if (value == 0 && row.wasNull()) {
                throw unexpectedNull();
            }
            return value;
        }

        double exactDouble(ResultSet row) throws SQLException {
            double value = row.getDouble(index);
            if (value == 0 && row.wasNull()) {
                throw unexpectedNull();
            }
            return value;
        }

        boolean exactBoolean(ResultSet row) throws SQLException {
            boolean value = row.getBoolean(index);
            if (!value && row.wasNull()) {
                throw unexpectedNull();
            }
            return value;
        }

        private ValueException unexpectedNull() {
            return failure("it is NULL, and the type is not declared nullable with '?'");
        }

        private ValueException failure(@Nullable String reason) {
            return new ValueException(cannotRead + ": " + reason);
        }
    }
}
