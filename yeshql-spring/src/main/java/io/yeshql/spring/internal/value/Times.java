package io.yeshql.spring.internal.value;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;

/** Conversions between dates and times, and from their text. None of them knows the JVM's zone. */
public final class Times {

    private Times() {}

    public static LocalDate date(Object value) {
        LocalDateTime dateTime = dateTime(value);
        if (!dateTime.toLocalTime().equals(LocalTime.MIDNIGHT) && !dateTime.equals(LocalDateTime.MAX)) {
            throw new ValueException("its time of day would be dropped");
        }
        return dateTime.toLocalDate();
    }

    public static LocalDateTime dateTime(Object value) {
        Object time = parsed(value);
        if (time instanceof LocalDateTime dateTime) {
            return dateTime;
        }
        if (time instanceof LocalDate date) {
            return date.equals(LocalDate.MAX) ? LocalDateTime.MAX : date.atStartOfDay();
        }
        throw new ValueException(time instanceof OffsetDateTime ? "its offset would be dropped" : "it is not a date");
    }

    public static LocalTime time(Object value) {
        if (parsed(value) instanceof LocalTime time) {
            return time;
        }
        throw new ValueException("it is not a time of day without an offset");
    }

    public static OffsetTime offsetTime(Object value) {
        if (parsed(value) instanceof OffsetTime time) {
            return time;
        }
        throw new ValueException("it is not a time of day with an offset");
    }

    public static OffsetDateTime offsetDateTime(Object value) {
        Object time = parsed(value);
        if (time instanceof OffsetDateTime dateTime) {
            return dateTime;
        }
        if (time instanceof LocalDateTime dateTime) {
            return dateTime.atOffset(ZoneOffset.UTC);
        }
        throw new ValueException("it is not a date with a time");
    }

    /** The extremes of each type stand for a database's infinities. */
    public static Instant instant(Object value) {
        OffsetDateTime time = offsetDateTime(value);
        if (time.equals(OffsetDateTime.MAX)) {
            return Instant.MAX;
        }
        return time.equals(OffsetDateTime.MIN) ? Instant.MIN : time.toInstant();
    }

    /** What a zoneless column holds for an Instant, an OffsetDateTime or a ZonedDateTime. */
    public static LocalDateTime inUtc(Object instant) {
        try {
            return LocalDateTime.ofInstant(Instant.from((TemporalAccessor) instant), ZoneOffset.UTC);
        } catch (DateTimeException quotesTheValue) {
            throw new ValueException("the instant is beyond every calendar date");
        }
    }

    private static Object parsed(Object value) {
        if (value instanceof Number) {
            throw new ValueException("it holds a number, whose unit is unknown; convert it in the SQL");
        }
        return value instanceof String text ? TimeText.parse(text) : value;
    }
}
