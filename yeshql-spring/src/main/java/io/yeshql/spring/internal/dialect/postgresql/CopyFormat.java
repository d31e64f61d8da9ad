package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.value.ArrayElements;
import io.yeshql.spring.internal.value.Setters;
import io.yeshql.spring.internal.value.ValueType;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.ByteConverter;

/**
 * Values in the binary form of their columns' types. COPY casts nothing, so there is a form only where it is certain to
 * store what {@link PostgresqlStorage}'s binder and the cast of an INSERT would. {@link PostgresqlText} decides what is
 * refused.
 */
final class CopyFormat {

    /** PostgreSQL counts from the start of 2000. */
    private static final long EPOCH_DAY = 10_957;

    private static final long EPOCH_SECOND = EPOCH_DAY * 86_400;
    private static final long MILLION = 1_000_000;

    /** About 1,900 years on either side of the epoch: too near for any limit. */
    private static final long NEAR_SECONDS = 60_000_000_000L;

    private static final int JSONB_VERSION = 1;

    /** So many digits still fit a long when their fraction is filled up to a multiple of four. */
    private static final int SHORT_NUMERIC = 15;

    private static final int NUMERIC_BASE = 10_000;
    private static final short NEGATIVE = 0x4000;

    private CopyFormat() {}

    /** Writes one value that is not null. */
    @FunctionalInterface
    interface Encoder {
        void write(CopyBuffer out, Object value) throws SQLException;
    }

    static Optional<Encoder> of(ValueType declared, String column) {
        ValueType type = ArrayElements.bare(declared);
        if (type instanceof ValueType.Builtin builtin) {
            return Optional.ofNullable(scalar(builtin.scalar(), column));
        }
        return type instanceof ValueType.Enumerated || type instanceof ValueType.Json
                ? Optional.ofNullable(text(column))
                : Optional.empty();
    }

    private static @Nullable Encoder scalar(Scalar scalar, String column) {
        return switch (scalar) {
            case STRING, CHARACTER -> text(column);
            case SHORT, INTEGER, LONG -> whole(column);
            case BIG_INTEGER, BIG_DECIMAL ->
                only(column, "numeric", (out, value) -> numeric(out, Setters.decimal(value)));
            case DOUBLE -> only(column, "float8", (out, value) -> out.value(8).putDouble((Double) value));
            case FLOAT -> only(column, "float4", (out, value) -> out.value(4).putFloat((Float) value));
            case BOOLEAN -> only(column, "bool", (out, value) -> out.value(1).put((byte) ((Boolean) value ? 1 : 0)));
            case BYTES -> only(column, "bytea", (out, value) -> out.value((byte[]) value));
            case UUID ->
                only(
                        column,
                        "uuid",
                        (out, value) -> out.value(16)
                                .putLong(((UUID) value).getMostSignificantBits())
                                .putLong(((UUID) value).getLeastSignificantBits()));
            case LOCAL_DATE -> only(column, "date", CopyFormat::date);
            case LOCAL_TIME ->
                only(column, "time", (out, value) -> out.value(8).putLong(((LocalTime) value).toNanoOfDay() / 1000));
            case OFFSET_TIME ->
                only(
                        column,
                        "timetz",
                        (out, value) -> out.value(12)
                                .putLong(((OffsetTime) value).toLocalTime().toNanoOfDay() / 1000)
                                .putInt(-((OffsetTime) value).getOffset().getTotalSeconds()));
            case LOCAL_DATE_TIME ->
                only(column, "timestamp", (out, value) -> {
                    LocalDateTime local = (LocalDateTime) value;
                    timestamp(out, value, local.toEpochSecond(ZoneOffset.UTC), local.get(ChronoField.NANO_OF_SECOND));
                });
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
                column.equals("timestamp") ? CopyFormat::instant : only(column, "timestamptz", CopyFormat::instant);
            case DURATION -> only(column, "interval", CopyFormat::interval);
        };
    }

    private static @Nullable Encoder only(String column, String type, Encoder encoder) {
        return column.equals(type) ? encoder : null;
    }

    private static @Nullable Encoder text(String column) {
        return switch (column) {
            case "text", "varchar", "bpchar", "citext", "enum", "json" -> (out, value) -> out.value(utf8(value));
            case "jsonb" ->
                (out, value) -> {
                    byte[] text = utf8(value);
                    out.value(1 + text.length).put((byte) JSONB_VERSION).put(text);
                };
            default -> null;
        };
    }

    private static byte[] utf8(Object text) {
        return PostgresqlText.of(text).getBytes(StandardCharsets.UTF_8);
    }

    private static @Nullable Encoder whole(String column) {
        return switch (column) {
            case "int2" -> (out, value) -> out.value(2).putShort((short) within(value, Short.MAX_VALUE, "smallint"));
            case "int4" -> (out, value) -> out.value(4).putInt((int) within(value, Integer.MAX_VALUE, "integer"));
            case "int8" -> (out, value) -> out.value(8).putLong(((Number) value).longValue());
            case "numeric" -> (out, value) -> numeric(out, BigDecimal.valueOf(((Number) value).longValue()));
            default -> null;
        };
    }

    /** Fails as the server's cast would. */
    private static long within(Object value, long largest, String type) throws SQLException {
        long number = ((Number) value).longValue();
        if (number > largest || number < -largest - 1) {
            throw new SQLDataException(type + " out of range", "22003");
        }
        return number;
    }

    /** The driver's conversion divides BigIntegers, which would take more time than all else in a usual row. */
    private static void numeric(CopyBuffer out, BigDecimal number) {
        int scale = number.scale();
        if (scale < 0 || scale > SHORT_NUMERIC || number.precision() > SHORT_NUMERIC) {
            out.value(ByteConverter.numeric(number));
            return;
        }
        int fractionDigits = (scale + 3) / 4;
        long rest = Math.abs(number.movePointRight(4 * fractionDigits).longValue());
        int digits = 0;
        for (long left = rest; left > 0; left /= NUMERIC_BASE) {
            digits++;
        }
        ByteBuffer bytes = out.value(8 + 2 * digits)
                .putShort((short) digits)
                .putShort((short) (digits - fractionDigits - 1))
                .putShort(number.signum() < 0 ? NEGATIVE : 0)
                .putShort((short) scale);
        int start = bytes.position();
        for (int i = digits - 1; i >= 0; i--, rest /= NUMERIC_BASE) {
            bytes.putShort(start + 2 * i, (short) (rest % NUMERIC_BASE));
        }
        bytes.position(start + 2 * digits);
    }

    private static void date(CopyBuffer out, Object value) {
        long days = ((LocalDate) value).toEpochDay() - EPOCH_DAY;
        boolean infinite = Math.abs(days) > NEAR_SECONDS / 86_400 && isInfinite(value);
        out.value(4).putInt(infinite ? (days > 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE) : (int) days);
    }

    private static void instant(CopyBuffer out, Object value) {
        Instant instant = Instant.from((TemporalAccessor) value);
        timestamp(out, value, instant.getEpochSecond(), instant.getNano());
    }

    private static void timestamp(CopyBuffer out, Object value, long epochSecond, int nanos) {
        long seconds = epochSecond - EPOCH_SECOND;
        boolean infinite = Math.abs(seconds) > NEAR_SECONDS && isInfinite(value);
        out.value(8)
                .putLong(infinite ? (seconds > 0 ? Long.MAX_VALUE : Long.MIN_VALUE) : seconds * MILLION + nanos / 1000);
    }

    /** Refuses a finite value that is out of range. */
    private static boolean isInfinite(Object time) {
        return PostgresqlText.of(time).endsWith("infinity");
    }

    /** Microseconds, cut towards zero, and then no days and no months. */
    private static void interval(CopyBuffer out, Object value) {
        Duration duration = (Duration) value;
        if (duration.toSeconds() > NEAR_SECONDS || duration.toSeconds() < -NEAR_SECONDS) {
            PostgresqlText.of(duration);
        }
        Duration length = duration.abs();
        long micros = length.getSeconds() * MILLION + length.getNano() / 1000;
        out.value(16).putLong(duration.isNegative() ? -micros : micros).putLong(0);
    }
}
