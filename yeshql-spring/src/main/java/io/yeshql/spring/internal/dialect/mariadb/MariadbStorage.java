package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.Durations;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.Setters;
import io.yeshql.spring.internal.value.Storage;
import io.yeshql.spring.internal.value.TimeText;
import io.yeshql.spring.internal.value.Times;
import io.yeshql.spring.internal.value.ValueException;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;

/** MariaDB and MySQL. Times travel as text, which no driver setting shifts or shortens. */
public final class MariadbStorage implements Storage {

    private static final int MAX_DIGITS = 65;
    private static final int MAX_HOURS = 838;

    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        return switch (scalar) {
            case DOUBLE, FLOAT -> Setters.orNull(Types.DOUBLE, MariadbStorage::setFloating);
            case BIG_INTEGER, BIG_DECIMAL -> Setters.orNull(Types.NUMERIC, MariadbStorage::setDecimal);
            case LOCAL_DATE, LOCAL_TIME, LOCAL_DATE_TIME, OFFSET_TIME -> Setters.text(MariadbStorage::time);
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME -> Setters.text(value -> time(Times.inUtc(value)));
            case DURATION -> Setters.text(value -> Durations.clock((Duration) value, MAX_HOURS));
            default -> Setters.standard(scalar);
        };
    }

    /**
     * A Float is widened, as the server widens a FLOAT column to compare it: sent as 0.1, it would not find its own row.
     * The driver would write NaN into the SQL, where it names a column.
     */
    private static void setFloating(PreparedStatement statement, int index, Object value) throws SQLException {
        double number = ((Number) value).doubleValue();
        if (!Double.isFinite(number)) {
            throw new ValueException("this database holds neither NaN nor infinity");
        }
        statement.setDouble(index, number);
    }

    /** The server cuts a longer literal short, with only a warning. */
    private static void setDecimal(PreparedStatement statement, int index, Object value) throws SQLException {
        BigDecimal number = Setters.decimal(value);
        long whole = Math.max((long) number.precision() - number.scale(), 0);
        if (whole + Math.max(number.scale(), 0) > MAX_DIGITS) {
            throw new ValueException("this database holds numbers of up to " + MAX_DIGITS + " digits");
        }
        statement.setBigDecimal(index, number);
    }

    private static String time(Object value) {
        return TimeText.ofFourDigitYear(TimeText.inMicroseconds((TemporalAccessor) value));
    }

    @Override
    public int mostPlaceholders() {
        return 65_535;
    }
}
