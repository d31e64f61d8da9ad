package io.yeshql.spring.internal.value;

import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** For each kind of column, the driver call that gives its value whole. Other calls round, wrap or shift in silence. */
public final class HeldValues {

    private HeldValues() {}

    /** Whether {@link #of} gives the wanted type with no conversion. */
    static boolean isAlready(Kind kind, Scalar wanted) {
        return switch (wanted) {
            case STRING -> kind == Kind.TEXT || kind == Kind.PADDED_TEXT || kind == Kind.JSON;
            case INTEGER -> kind == Kind.INTEGER || kind == Kind.SMALLINT;
            case LONG -> kind == Kind.BIGINT;
            case DOUBLE -> kind == Kind.DOUBLE;
            case BOOLEAN -> kind == Kind.BOOLEAN;
            case BYTES -> kind == Kind.BINARY;
            case LOCAL_DATE -> kind == Kind.DATE;
            case LOCAL_DATE_TIME -> kind == Kind.TIMESTAMP;
            case OFFSET_DATE_TIME -> kind == Kind.TIMESTAMP_WITH_ZONE;
            default -> false;
        };
    }

    static Getter of(Kind kind, Scalar wanted) {
        Getter text = ResultSet::getString;
        Getter bytes = ResultSet::getBytes;
        return switch (kind) {
            case TEXT, JSON, ARRAY -> text;
            case TIME_OR_SPAN -> typed(Duration.class);
            case OTHER -> wanted == Scalar.BYTES ? bytes : text;
            case PADDED_TEXT -> wanted == Scalar.STRING ? text : text.then(value -> unpadded((String) value, wanted));
            case SMALLINT, INTEGER -> HeldValues::integer;
            case BIGINT, FLAG -> HeldValues::bigint;
            case BITS -> wanted == Scalar.BYTES ? bytes : HeldValues::bits;
            case HUGE_INTEGER, DECIMAL -> HeldValues::decimal;
            case REAL -> HeldValues::real;
            case DOUBLE -> HeldValues::doublePrecision;
            case BOOLEAN -> HeldValues::bool;
            case BINARY -> bytes;
            case UUID -> typed(UUID.class);
            case DATE -> typed(LocalDate.class);
            case TIME -> typed(LocalTime.class);
            case TIME_WITH_ZONE -> typed(OffsetTime.class);
            case TIMESTAMP, SESSION_TIMESTAMP -> typed(LocalDateTime.class);
            case TIMESTAMP_WITH_ZONE -> typed(OffsetDateTime.class);
            case INTERVAL -> text;
            case DYNAMIC -> ResultSet::getObject;
        };
    }

    /** A space in CHAR(1) is all padding, which some databases do not even send. */
    private static String unpadded(String value, Scalar wanted) {
        String text = Coercions.unpadded(value);
        return text.isEmpty() && wanted == Scalar.CHARACTER ? " " : text;
    }

    private static @Nullable Object integer(ResultSet row, int column) throws SQLException {
        int value = row.getInt(column);
        return value == 0 && row.wasNull() ? null : value;
    }

    private static @Nullable Object bigint(ResultSet row, int column) throws SQLException {
        long value = row.getLong(column);
        return value == 0 && row.wasNull() ? null : value;
    }

    private static @Nullable Object bits(ResultSet row, int column) throws SQLException {
        byte[] value = row.getBytes(column);
        return value == null ? null : new BigDecimal(new BigInteger(1, value));
    }

    private static @Nullable Object real(ResultSet row, int column) throws SQLException {
        float value = row.getFloat(column);
        return value == 0 && row.wasNull() ? null : value;
    }

    private static @Nullable Object doublePrecision(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return value == 0 && row.wasNull() ? null : value;
    }

    private static @Nullable Object bool(ResultSet row, int column) throws SQLException {
        boolean value = row.getBoolean(column);
        return (!value && row.wasNull()) ? null : value;
    }

    private static @Nullable Object decimal(ResultSet row, int column) throws SQLException {
        try {
            return row.getBigDecimal(column);
        } catch (SQLException | NumberFormatException notFinite) {
            // Some decimal types also hold NaN and the infinities.
            return row.getString(column);
        }
    }

    public static Getter typed(Class<?> type) {
        return (row, column) -> {
            try {
                return row.getObject(column, type);
            } catch (SQLException | DateTimeException | ArithmeticException quotesTheValue) {
                if (row.isClosed()) {
                    throw quotesTheValue;
                }
                throw new ValueException("the driver cannot give its value as " + type.getSimpleName());
            }
        };
    }
}
