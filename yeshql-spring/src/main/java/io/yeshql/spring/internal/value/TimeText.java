package io.yeshql.spring.internal.value;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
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
import org.jspecify.annotations.Nullable;

/**
 * Dates and times as SQL writes them: {@code 2024-03-10 02:30:00.25}. A fraction has no trailing zeros, so that equal
 * times have equal text, a database's own CURRENT_TIMESTAMP among them, and the text sorts as the times do.
 */
public final class TimeText {

    private static final DateTimeFormatter TIME = timeAfter(new DateTimeFormatterBuilder());

    private static final DateTimeFormatter DATE_AND_TIME = timeAfter(new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendPattern("[ ]['T']"));

    private static final byte[] PATTERN = "yyyy-mm-dd hh:mm:ss.fffffffff".getBytes(StandardCharsets.ISO_8859_1);

    private TimeText() {}

    /** Without a {@link DateTimeFormatter}, which took a tenth of the client's time in a batch. */
    public static String of(TemporalAccessor value) {
        if (value instanceof LocalDateTime local) {
            return of(local.toLocalDate(), local.toLocalTime());
        }
        LocalTime time = value.query(TemporalQueries.localTime());
        if (time == null) {
            return LocalDate.from(value).toString();
        }
        String text = of(value.query(TemporalQueries.localDate()), time);
        ZoneOffset offset = value.query(TemporalQueries.offset());
        return offset == null ? text : text + (offset.getTotalSeconds() == 0 ? "+00:00" : offset.getId());
    }

    private static String of(@Nullable LocalDate date, LocalTime time) {
        if (date != null && (date.getYear() < 0 || date.getYear() > 9999)) {
            return date + " " + of(null, time);
        }
        byte[] text = PATTERN.clone();
        if (date != null) {
            writeTwo(text, 0, date.getYear() / 100);
            writeTwo(text, 2, date.getYear() % 100);
            writeTwo(text, 5, date.getMonthValue());
            writeTwo(text, 8, date.getDayOfMonth());
        }
        writeTwo(text, 11, time.getHour());
        writeTwo(text, 14, time.getMinute());
        writeTwo(text, 17, time.getSecond());
        int end = 19;
        int nanos = time.getNano();
        if (nanos > 0) {
            end = text.length;
            for (int i = end - 1; i >= 20; i--, nanos /= 10) {
                text[i] = (byte) ('0' + nanos % 10);
            }
            while (text[end - 1] == '0') {
                end--;
            }
        }
        int start = date == null ? 11 : 0;
        return new String(text, start, end - start, StandardCharsets.ISO_8859_1);
    }

    private static void writeTwo(byte[] text, int start, int number) {
        text[start] = (byte) ('0' + number / 10);
        text[start + 1] = (byte) ('0' + number % 10);
    }

    /** For the databases whose dates have four-digit years. */
    public static String ofFourDigitYear(TemporalAccessor value) {
        if (value.isSupported(ChronoField.YEAR)) {
            long year = value.getLong(ChronoField.YEAR);
            if (year < 0 || year > 9999) {
                throw new ValueException("this database holds only the years 0 to 9999");
            }
        }
        return of(value);
    }

    /** Cut, not rounded, so that the last moment of a day stays in that day. */
    public static TemporalAccessor inMicroseconds(TemporalAccessor value) {
        if (value instanceof LocalDateTime local) {
            return local.withNano(local.get(ChronoField.MICRO_OF_SECOND) * 1000);
        }
        if (value instanceof Temporal time && time.isSupported(ChronoField.MICRO_OF_SECOND)) {
            return time.with(ChronoField.MICRO_OF_SECOND, time.get(ChronoField.MICRO_OF_SECOND));
        }
        return value;
    }

    /** The java.time value with exactly the parts that the text has. */
    public static Object parse(String text) {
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
