package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.value.Durations;
import io.yeshql.spring.internal.value.Setters;
import io.yeshql.spring.internal.value.TimeText;
import io.yeshql.spring.internal.value.Times;
import io.yeshql.spring.internal.value.ValueException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values as PostgreSQL's literals. pgjdbc's own would turn a date that is too early into -infinity, and round times. */
public final class PostgresqlText {

    /** An interval counts its microseconds in 64 bits. */
    private static final long MAX_HOURS = Long.MAX_VALUE / 3_600_000_000L - 1;

    private static final Set<Object> LAST = Set.of(
            LocalDate.MAX, LocalDateTime.MAX, Instant.MAX, OffsetDateTime.MAX, OffsetDateTime.MAX.toZonedDateTime());
    private static final Set<Object> FIRST = Set.of(
            LocalDate.MIN, LocalDateTime.MIN, Instant.MIN, OffsetDateTime.MIN, OffsetDateTime.MIN.toZonedDateTime());

    private PostgresqlText() {}

    public static String of(Object value) {
        if (value instanceof String || value instanceof Character) {
            String text = value.toString();
            if (text.indexOf('\0') >= 0) {
                throw new ValueException("PostgreSQL's text cannot hold the NUL character");
            }
            return Setters.wellFormed(text);
        }
        // The usual timestamps need none of the tests below, which cost more than their text does.
        if (value instanceof LocalDateTime local && isPlain(local.getYear())) {
            return TimeText.of(TimeText.inMicroseconds(local));
        }
        if (value instanceof TemporalAccessor time) {
            return time(time);
        }
        if (value instanceof Duration duration) {
            return Durations.clock(duration, MAX_HOURS);
        }
        if (value instanceof byte[] bytes) {
            return "\\x" + HexFormat.of().formatHex(bytes);
        }
        if (value instanceof Object[] elements) {
            return appendArray(new StringBuilder(), elements).toString();
        }
        return value.toString();
    }

    /** A type as SQL names it. Outside the search path the driver gives {@code "schema"."name"}. */
    static String nameOf(DatabaseType type) {
        return type.name().startsWith("\"")
                ? type.name()
                : Dialect.POSTGRESQL.syntax().quoted(type.name());
    }

    private static String time(TemporalAccessor value) {
        if (value instanceof LocalTime || value instanceof OffsetTime) {
            return TimeText.of(TimeText.inMicroseconds(value));
        }
        if (LAST.contains(value) || FIRST.contains(value)) {
            return LAST.contains(value) ? "infinity" : "-infinity";
        }
        boolean instant = value.isSupported(ChronoField.INSTANT_SECONDS);
        TemporalAccessor local = TimeText.inMicroseconds(instant ? Times.inUtc(value) : value);
        int year = local.get(ChronoField.YEAR);
        if (year < -4712 || year > (local instanceof LocalDate ? 5_874_897 : 294_276)) {
            throw new ValueException("PostgreSQL holds timestamps from 4713 BC to 294276, and dates to 5874897");
        }
        String text = TimeText.of(local) + (instant ? "+00" : "");
        if (isPlain(year)) {
            return text;
        }
        String afterYear = text.substring(text.indexOf('-', 1));
        return year > 0 ? year + afterYear : String.format(Locale.ROOT, "%04d%s BC", 1 - year, afterYear);
    }

    private static boolean isPlain(int year) {
        return year >= 1 && year <= 9999;
    }

    private static StringBuilder appendArray(StringBuilder literal, @Nullable Object[] elements) {
        literal.append('{');
        for (int i = 0; i < elements.length; i++) {
            Object element = elements[i];
            literal.append(i == 0 ? "" : ",");
            if (element == null || element instanceof Number) {
                literal.append(element == null ? "NULL" : element);
            } else if (element instanceof Object[] inner) {
                if (inner.length == 0) {
                    throw new ValueException("PostgreSQL cannot hold an empty array inside another");
                }
                appendArray(literal, inner);
            } else {
                literal.append(NestedText.quoted(of(element)));
            }
        }
        return literal.append('}');
    }
}
