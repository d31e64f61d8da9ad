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

    private static final DateTimeFormatter TIME = timeAfter(new DateTimeFormatterBuilder());

    private static final DateTimeFormatter DATE_AND_TIME = timeAfter(new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendPattern("[ ]['T']"));

    private TimeText() {}

    /** Without a {@link DateTimeFormatter}, which took a tenth of the client's time in a batch. */
    static String of(TemporalAccessor value) {
        LocalDate date = value.query(TemporalQueries.localDate());
        LocalTime time = value.query(TemporalQueries.localTime());
        if (time == null) {
            return LocalDate.from(value).toString();
        }
        StringBuilder text = new StringBuilder(36);
        if (date != null) {
            text.append(date).append(' ');
        }
        appendTime(text, time);
        ZoneOffset offset = value.query(TemporalQueries.offset());
        if (offset != null) {
            text.append(offset.getTotalSeconds() == 0 ? "+00:00" : offset.getId());
        }
        return text.toString();
    }

    private static void appendTime(StringBuilder text, LocalTime time) {
        appendTwoDigits(text, time.getHour());
        appendTwoDigits(text.append(':'), time.getMinute());
        appendTwoDigits(text.append(':'), time.getSecond());
        int rest = time.getNano();
        if (rest > 0) {
            text.append('.');
        }
        for (int unit = 100_000_000; rest > 0; unit /= 10) {
            text.append((char) ('0' + rest / unit));
            rest %= unit;
        }
    }

    private static void appendTwoDigits(StringBuilder text, int number) {
        text.append((char) ('0' + number / 10)).append((char) ('0' + number % 10));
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
