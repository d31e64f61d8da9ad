package io.yeshql.spring.internal.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;

/**
 * Dates and times as SQL writes them: {@code 2024-03-10 02:30:00.25}. A fraction has no trailing zeros, so that equal
 * times have equal text, SQLite's CURRENT_TIMESTAMP among them, and the text sorts as the times do.
 */
final class TimeText {

    private static final DateTimeFormatter WRITTEN = new DateTimeFormatterBuilder()
            .appendOptional(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .appendOffset("+HH:MM:ss", "+00:00")
            .toFormatter(Locale.ROOT);

    private static final DateTimeFormatter TIME = timeAfter(new DateTimeFormatterBuilder());

    private static final DateTimeFormatter DATE_AND_TIME = timeAfter(new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendPattern("[ ]['T']"));

    private TimeText() {}

    static String of(TemporalAccessor value) {
        LocalDate date = value.query(TemporalQueries.localDate());
        if (date == null) {
            return WRITTEN.format(value);
        }
        return value instanceof LocalDate ? date.toString() : date + " " + WRITTEN.format(value);
    }

    /** For the databases whose dates have four-digit years. */
    static String ofFourDigitYear(TemporalAccessor value) {
        if (value.isSupported(ChronoField.YEAR)) {
            int year = value.get(ChronoField.YEAR);
            if (year < 0 || year > 9999) {
                throw new ValueException("this database holds only the years 0 to 9999");
            }
        }
        return of(value);
    }

    /** Cut, not rounded, so that the last moment of a day stays in that day. */
    static TemporalAccessor inMicroseconds(TemporalAccessor value) {
        if (value instanceof Temporal time && time.isSupported(ChronoField.MICRO_OF_SECOND)) {
            return time.with(ChronoField.MICRO_OF_SECOND, time.get(ChronoField.MICRO_OF_SECOND));
        }
        return value;
    }

    /** The java.time value with exactly the parts that the text has. */
    static Object parse(String text) {
        TemporalAccessor parts;
        try {
            parts = (text.indexOf(':') == 2 ? TIME : DATE_AND_TIME).parse(text);
        } catch (DateTimeException quotesTheText) {
            throw new ValueException("it is not a date or a time of day in ISO 8601 form");
        }
        LocalDate date = parts.query(TemporalQueries.localDate());
        LocalTime time = parts.query(TemporalQueries.localTime());
        ZoneOffset offset = parts.query(TemporalQueries.offset());
        if (date == null) {
            return offset == null ? LocalTime.from(parts) : OffsetTime.from(parts);
        }
        if (time == null) {
            return date;
        }
        return offset == null ? date.atTime(time) : OffsetDateTime.of(date, time, offset);
    }

    private static DateTimeFormatter timeAfter(DateTimeFormatterBuilder start) {
        return start.append(DateTimeFormatter.ISO_LOCAL_TIME)
                .optionalStart()
                .appendPattern("[ ]")
                .appendOffset("+HH:mm:ss", "Z")
                .toFormatter(Locale.ROOT)
                .withResolverStyle(ResolverStyle.STRICT);
    }
}
