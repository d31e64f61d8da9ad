package io.yeshql.spring.internal.type;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.Numbers;
import io.yeshql.spring.internal.value.TimeText;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.Currency;
import java.util.Date;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JDK's types that are stored as one of the built-in ones. What each is stored as is fixed: docs/types.md lists it. */
final class JdkTypes {
    private static final Pattern ADDRESS = Pattern.compile(
            "((?:(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(?:25[0-5]|2[0-4]\\d|1?\\d?\\d))(?:/32)?|(\\p{XDigit}*:[\\p{XDigit}:.]+(?:%[\\w.-]+)?)(?:/128)?");

    private static final Map<Class<?>, ValueType> ALL = Stream.of(
                    carried(Byte.class, Short.class, Byte::shortValue, number ->
                            (byte) Numbers.whole((int) number, Byte.MIN_VALUE, Byte.MAX_VALUE)),
                    carried(
                            Date.class,
                            Instant.class,
                            JdkTypes::instant,
                            instant -> instant.get(ChronoField.NANO_OF_SECOND) % 1_000_000 == 0
                                    ? Date.from(instant)
                                    : timestamp(instant)),
                    carried(Timestamp.class, Instant.class, Timestamp::toInstant, JdkTypes::timestamp),
                    carried(java.sql.Date.class, LocalDate.class, java.sql.Date::toLocalDate, JdkTypes::date),
                    carried(
                            Time.class,
                            LocalTime.class,
                            time -> time.toLocalTime().plusNanos(Math.floorMod(time.getTime(), 1000) * 1_000_000L),
                            JdkTypes::time),
                    carried(Year.class, Integer.class, Year::getValue, Year::of),
                    carried(
                            YearMonth.class,
                            String.class,
                            month -> TimeText.ofFourDigitYear(month.atDay(1)).substring(0, 7),
                            text -> YearMonth.parse(
                                    text.length() == 10 && text.endsWith("-01") ? text.substring(0, 7) : text.strip())),
                    carried(URI.class, String.class, URI::toString, URI::create),
                    carried(
                            Locale.class,
                            String.class,
                            Locale::toLanguageTag,
                            text -> new Locale.Builder()
                                    .setLanguageTag(text.strip().replace('_', '-'))
                                    .build()),
                    carried(
                            Currency.class,
                            String.class,
                            Currency::getCurrencyCode,
                            text -> Currency.getInstance(text.strip())),
                    carried(ZoneId.class, String.class, ZoneId::getId, text -> ZoneId.of(text.strip())),
                    carried(InetAddress.class, String.class, InetAddress::getHostAddress, JdkTypes::address))
            .collect(Collectors.toUnmodifiableMap(ValueType::javaClass, type -> type));

    private JdkTypes() {}

    static @Nullable ValueType of(Class<?> type) {
        return ALL.get(type);
    }

    private static <T, S> ValueType carried(Class<T> type, Class<S> stored, Function<T, S> write, Function<S, T> read) {
        return new ValueType.Wrapped(
                type,
                new ValueType.Builtin(Scalar.of(stored).orElseThrow()),
                Handles.calling(value -> {
                    try {
                        return read.apply(stored.cast(value));
                    } catch (DateTimeException
                            | IllegalArgumentException
                            | IllformedLocaleException
                            | ArithmeticException quotesTheValue) {
                        throw new ValueException("it is no " + type.getSimpleName());
                    }
                }),
                Handles.calling(value -> write.apply(type.cast(value))));
    }

    /** Two of its subclasses refuse {@code toInstant}, and the third has more digits. */
    @SuppressWarnings("JavaUtilDate")
    private static Instant instant(Date date) {
        return date instanceof Timestamp exact ? exact.toInstant() : Instant.ofEpochMilli(date.getTime());
    }

    /** {@code Timestamp.from} overflows without a word. */
    private static Timestamp timestamp(Instant instant) {
        Timestamp timestamp = new Timestamp(instant.toEpochMilli());
        timestamp.setNanos(instant.get(ChronoField.NANO_OF_SECOND));
        return timestamp;
    }

    /** Its calendar lacks some days, and the years before 1. */
    private static java.sql.Date date(LocalDate day) {
        java.sql.Date date = java.sql.Date.valueOf(day);
        if (!date.toLocalDate().equals(day)) {
            throw new ValueException("java.sql.Date does not have that day");
        }
        return date;
    }

    private static Time time(LocalTime time) {
        if (time.get(ChronoField.NANO_OF_SECOND) % 1_000_000 != 0) {
            throw new ValueException("a Time has only milliseconds; read it as LocalTime");
        }
        return new Time(Time.valueOf(time).getTime() + time.get(ChronoField.NANO_OF_SECOND) / 1_000_000);
    }

    /** Only a literal, so that no text in a column makes the application look a name up. */
    @SuppressWarnings("AddressSelection")
    private static InetAddress address(String text) {
        Matcher literal = ADDRESS.matcher(text.strip());
        try {
            if (literal.matches()) {
                return InetAddress.getByName(
                        literal.group(1) == null ? "[" + literal.group(2) + "]" : literal.group(1));
            }
        } catch (UnknownHostException quotesTheText) {
            throw new ValueException("it is not a well-formed IPv6 address");
        }
        throw new ValueException("it is not the address of one host");
    }
}
