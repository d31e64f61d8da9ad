package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;
import java.util.function.Consumer;

/** MariaDB and MySQL. Times travel as text, which no driver setting shifts or shortens. */
final class MariaDbStorage implements Storage {

    private static final int MAX_DIGITS = 65;
    private static final int MAX_HOURS = 838;

    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        return switch (scalar) {
            case DOUBLE, FLOAT -> checked(scalar, MariaDbStorage::requireFinite);
            case BIG_INTEGER, BIG_DECIMAL -> checked(scalar, MariaDbStorage::requireDecimal);
            case LOCAL_DATE, LOCAL_TIME, LOCAL_DATE_TIME, OFFSET_TIME -> Setters.text(MariaDbStorage::time);
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> Setters.text(value -> time(Times.inUtc(value)));
            case DURATION -> Setters.text(value -> Durations.clock((Duration) value, MAX_HOURS));
            default -> Setters.standard(scalar);
        };
    }

    private static Binder checked(Scalar scalar, Consumer<Object> check) {
        Binder binder = Setters.standard(scalar);
        return (statement, index, value) -> {
            if (value != null) {
                check.accept(value);
            }
            binder.bind(statement, index, value);
        };
    }

    /** The driver would write NaN into the SQL, where it names a column. */
    private static void requireFinite(Object number) {
        if (!Double.isFinite(((Number) number).doubleValue())) {
            throw new ValueException("this database holds neither NaN nor infinity");
        }
    }

    /** The server cuts a longer literal short, with only a warning. */
    private static void requireDecimal(Object value) {
        BigDecimal number = Setters.decimal(value);
        long whole = Math.max((long) number.precision() - number.scale(), 0);
        if (whole + Math.max(number.scale(), 0) > MAX_DIGITS) {
            throw new ValueException("this database holds numbers of up to " + MAX_DIGITS + " digits");
        }
    }

    private static String time(Object value) {
        return TimeText.ofFourDigitYear(TimeText.inMicroseconds((TemporalAccessor) value));
    }
}
