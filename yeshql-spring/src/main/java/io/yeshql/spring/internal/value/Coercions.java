package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.temporal.TemporalAccessor;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts the value that a column holds to a built-in type, or says why that would lose something. */
final class Coercions {

    private Coercions() {}

    static Function<Object, @Nullable Object> to(Scalar scalar) {
        return switch (scalar) {
            case STRING -> Coercions::text;
            case CHARACTER -> value -> character(text(value));
            case SHORT -> value -> (short) Numbers.whole(value, Short.MIN_VALUE, Short.MAX_VALUE);
            case INTEGER -> value -> (int) Numbers.whole(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
            case LONG -> value -> Numbers.whole(value, Long.MIN_VALUE, Long.MAX_VALUE);
            case BIG_INTEGER -> Numbers::bigInteger;
            case BIG_DECIMAL -> Numbers::decimal;
            case DOUBLE -> Numbers::toDouble;
            case FLOAT -> Numbers::toFloat;
            case BOOLEAN -> Coercions::bool;
            case BYTES -> Coercions::bytes;
            case UUID -> Coercions::uuid;
            case LOCAL_DATE -> Times::date;
            case LOCAL_TIME -> Times::time;
            case LOCAL_DATE_TIME -> Times::dateTime;
            case OFFSET_TIME -> Times::offsetTime;
            case OFFSET_DATE_TIME -> Times::offsetDateTime;
            case ZONED_DATE_TIME -> value -> Times.offsetDateTime(value).toZonedDateTime();
            case INSTANT -> Times::instant;
            case DURATION -> Durations::from;
        };
    }

    static String unpadded(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }

    /** Dates and times are written out here, since drivers move them through the JVM's zone to do it. */
    private static String text(Object value) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (value instanceof byte[] bytes) {
            try {
                return StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException e) {
                throw new ValueException("its bytes are not UTF-8");
            }
        }
        if (value instanceof TemporalAccessor time) {
            return TimeText.of(time);
        }
        return value.toString();
    }

    private static char character(String text) {
        if (text.length() != 1) {
            throw new ValueException("it is not exactly one UTF-16 character");
        }
        return text.charAt(0);
    }

    private static boolean bool(Object value) {
        if (value instanceof Boolean bool) {
            return bool;
        }
        if (value instanceof String text) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "true", "t", "1" -> true;
                case "false", "f", "0" -> false;
                default -> throw new ValueException("its text is none of true, false, t, f, 1 and 0");
            };
        }
        return Numbers.whole(value, 0, 1) == 1;
    }

    static byte[] bytes(Object value) {
        if (value instanceof byte[] bytes) {
            return bytes;
        }
        if (value instanceof String text) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        if (value instanceof UUID id) {
            return ByteBuffer.allocate(16)
                    .putLong(id.getMostSignificantBits())
                    .putLong(id.getLeastSignificantBits())
                    .array();
        }
        throw new ValueException("it holds a number");
    }

    private static UUID uuid(Object value) {
        if (value instanceof UUID id) {
            return id;
        }
        if (value instanceof byte[] bytes && bytes.length == 16) {
            ByteBuffer halves = ByteBuffer.wrap(bytes);
            return new UUID(halves.getLong(), halves.getLong());
        }
        // UUID.fromString alone would take "1-1-1-1-1", and drop digits from a group that is too long.
        if (value instanceof String text && hasUuidShape(text)) {
            return UUID.fromString(text);
        }
        throw new ValueException("it is neither 16 bytes nor a UUID's 36 characters");
    }

    private static boolean hasUuidShape(String text) {
        boolean fits = text.length() == 36;
        for (int i = 0; fits && i < 36; i++) {
            char c = text.charAt(i);
            fits = (i == 8 || i == 13 || i == 18 || i == 23) ? c == '-' : HexFormat.isHexDigit(c);
        }
        return fits;
    }
}
