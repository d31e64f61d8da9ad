package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** H2, and any other database whose driver follows JDBC 4.2. */
record StandardStorage(boolean h2) implements Storage {

    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        if (Times.isInstant(scalar)) {
            InstantColumn column = new InstantColumn(h2, placement);
            return (statement, index, value) -> {
                if (value == null) {
                    statement.setNull(index, column.typeOfNull(statement, index));
                } else {
                    statement.setObject(index, instant(value, column.isZoneless(statement, index)));
                }
            };
        }
        return h2 && scalar == Scalar.UUID
                ? Setters.orNull(Types.OTHER, PreparedStatement::setObject)
                : Setters.standard(scalar);
    }

    @Override
    public Binder json(Placement placement) {
        return h2
                ? Setters.orNull(
                        Types.VARBINARY, (statement, index, text) -> statement.setBytes(index, jsonBytes(text)))
                : scalar(Scalar.STRING, placement);
    }

    @Override
    public Binder array(ValueType leaf, Placement placement) {
        Scalar scalar = leaf instanceof ValueType.Builtin builtin ? builtin.scalar() : Scalar.STRING;
        InstantColumn column = new InstantColumn(h2, placement);
        return (statement, index, value) -> {
            if (value == null) {
                if (Times.isInstant(scalar)) {
                    column.note(statement, index);
                }
                statement.setNull(index, Types.ARRAY);
                return;
            }
            boolean zoneless = Times.isInstant(scalar) && column.isZoneless(statement, index);
            @Nullable
            Object[] elements = ArrayElements.map((Object[]) value, element -> element(leaf, element, zoneless));
            if (h2) {
                statement.setObject(index, elements);
            } else {
                String name = (zoneless ? JDBCType.TIMESTAMP : Setters.jdbcType(scalar)).getName();
                statement.setArray(index, statement.getConnection().createArrayOf(name, elements));
            }
        };
    }

    private Object element(ValueType leaf, Object value, boolean zoneless) {
        if (h2 && leaf instanceof ValueType.Json) {
            return jsonBytes(value);
        }
        if (value instanceof Instant || value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
            return instant(value, zoneless);
        }
        if (value instanceof String || value instanceof Character || (!h2 && value instanceof UUID)) {
            return Setters.wellFormed(value.toString());
        }
        return value instanceof BigInteger ? Setters.decimal(value) : value;
    }

    /** H2 takes a string for one JSON string, and bytes for a document; text columns take those bytes too. */
    private static byte[] jsonBytes(Object text) {
        return Setters.wellFormed((String) text).getBytes(StandardCharsets.UTF_8);
    }

    private static Object instant(Object value, boolean zoneless) {
        if (zoneless) {
            return Times.inUtc(value);
        }
        return value instanceof Instant
                ? Times.inUtc(value).atOffset(ZoneOffset.UTC)
                : OffsetDateTime.from((TemporalAccessor) value);
    }
}
