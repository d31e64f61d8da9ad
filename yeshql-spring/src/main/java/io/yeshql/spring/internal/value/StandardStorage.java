package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import java.math.BigInteger;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Any database whose driver follows JDBC 4.2. */
public class StandardStorage implements Storage {
    /**
     * Whether one placeholder's instants meet a column with a zone or without. The standard converts between the two
     * through the session's zone, so each must be sent its own type.
     */
    public interface Zoning {
        boolean isZoneless(PreparedStatement statement, int index) throws SQLException;

        /** The JDBC type of a null. */
        default int typeOfNull(PreparedStatement statement, int index) throws SQLException {
            return isZoneless(statement, index) ? Types.TIMESTAMP : Types.TIMESTAMP_WITH_TIMEZONE;
        }
    }

    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        if (!scalar.isInstant()) {
            return Setters.standard(scalar);
        }
        Zoning column = zoning(placement);
        return (statement, index, value) -> {
            if (value == null) {
                statement.setNull(index, column.typeOfNull(statement, index));
            } else {
                statement.setObject(index, instant(value, column.isZoneless(statement, index)));
            }
        };
    }

    @Override
    public Binder array(ValueType leaf, Placement placement) {
        Scalar scalar = leaf instanceof ValueType.Builtin builtin ? builtin.scalar() : Scalar.STRING;
        Zoning column = scalar.isInstant() ? zoning(placement) : (statement, index) -> false;
        return (statement, index, value) -> {
            if (value == null) {
                // Asked all the same, for a driver that tells only until a value has been set.
                column.typeOfNull(statement, index);
                statement.setNull(index, Types.ARRAY);
                return;
            }
            boolean zoneless = column.isZoneless(statement, index);
            setArray(
                    statement,
                    index,
                    zoneless ? JDBCType.TIMESTAMP : Setters.jdbcType(scalar),
                    ArrayElements.map((Object[]) value, element -> element(leaf, element, zoneless)));
        };
    }

    /** Asks the driver once. */
    protected Zoning zoning(Placement placement) {
        AtomicReference<@Nullable Boolean> known = new AtomicReference<>();
        return (statement, index) -> {
            Boolean zoneless = known.get();
            if (zoneless == null) {
                try {
                    zoneless = statement.getParameterMetaData().getParameterType(index) == Types.TIMESTAMP;
                } catch (SQLFeatureNotSupportedException unknown) {
                    zoneless = false;
                }
                known.set(zoneless);
            }
            return zoneless;
        };
    }

    protected void setArray(PreparedStatement statement, int index, JDBCType type, @Nullable Object[] elements)
            throws SQLException {
        statement.setArray(index, statement.getConnection().createArrayOf(type.getName(), elements));
    }

    /** One single value of an array, as the driver is given it. */
    protected Object element(ValueType leaf, Object value, boolean zoneless) {
        if (value instanceof Instant || value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
            return instant(value, zoneless);
        }
        if (value instanceof String || value instanceof Character || value instanceof UUID) {
            return Setters.wellFormed(value.toString());
        }
        return value instanceof BigInteger ? Setters.decimal(value) : value;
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
