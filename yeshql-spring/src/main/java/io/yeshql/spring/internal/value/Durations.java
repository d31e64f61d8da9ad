package io.yeshql.spring.internal.value;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations to and from the text of an interval, and a number of seconds. A day is 24 hours. */
public final class Durations {

    /** As in "-1 days +02:00:00.5"; either half may stand alone. */
    private static final Pattern CLOCK = Pattern.compile(
            "(?:([+-]?\\d{1,10}) days? ?)?(?:([+-]?)(\\d{1,15}):([0-5]\\d):([0-5]\\d(?:\\.\\d{1,9})?))?");

    private static final Pattern MONTHS = Pattern.compile("year|mon|^P[^T]*[YM]");

    private Durations() {}

    public static Duration from(Object value) {
        if (value instanceof Duration duration) {
            return duration;
        }
        String text = value instanceof String string ? string : "";
        Matcher clock = CLOCK.matcher(text);
        if (!text.isEmpty() && clock.matches()) {
            Duration days = Duration.ofDays(clock.group(1) == null ? 0 : Long.parseLong(clock.group(1)));
            if (clock.group(3) == null) {
                return days;
            }
            Duration time = Duration.parse("PT" + clock.group(3) + "H" + clock.group(4) + "M" + clock.group(5) + "S");
            return clock.group(2).equals("-") ? days.minus(time) : days.plus(time);
        }
        if (MONTHS.matcher(text.toLowerCase(Locale.ROOT)).find()
                || MONTHS.matcher(text).find()) {
            throw new ValueException("it counts months or years, which have no fixed length");
        }
        try {
            return Duration.parse(text);
        } catch (DateTimeException quotesTheText) {
            throw new ValueException("it is in neither the form 36:00:00 nor ISO 8601's");
        }
    }

    public static BigDecimal seconds(Duration duration) {
        return BigDecimal.valueOf(duration.getSeconds())
                .add(BigDecimal.valueOf(duration.getNano(), 9))
                .stripTrailingZeros();
    }

    /** As in {@code -36:00:00.5}, cut to microseconds. */
    public static String clock(Duration duration, long maxHours) {
        if (duration.toHours() > maxHours || duration.toHours() < -maxHours) {
            throw new ValueException("this database holds durations of up to " + maxHours + " hours");
        }
        Duration length = duration.abs().truncatedTo(ChronoUnit.MICROS);
        LocalTime rest = LocalTime.of(0, length.toMinutesPart(), length.toSecondsPart(), length.toNanosPart());
        String sign = duration.isNegative() && !length.isZero() ? "-" : "";
        return sign
                + (length.toHours() < 10 ? "0" : "")
                + length.toHours()
                + TimeText.of(rest).substring(2);
    }
}
