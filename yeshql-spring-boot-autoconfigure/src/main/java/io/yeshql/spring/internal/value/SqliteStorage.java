package io.yeshql.spring.internal.value;

import io.yeshql.internal.definition.Scalar;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;

/** SQLite, which has integers, doubles, text and blobs. Every stored form sorts as its values do. */
final class SqliteStorage implements Storage {

    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        return switch (scalar) {
            case DOUBLE, FLOAT -> Setters.orNull(Types.DOUBLE, SqliteStorage::setFloating);
            case BIG_INTEGER, BIG_DECIMAL ->
                Setters.orNull(
                        Types.NUMERIC, (statement, index, value) -> setExact(statement, index, Setters.decimal(value)));
            case DURATION ->
                Setters.orNull(
                        Types.NUMERIC,
                        (statement, index, value) -> setExact(statement, index, Durations.seconds((Duration) value)));
            case LOCAL_DATE, LOCAL_TIME, LOCAL_DATE_TIME, OFFSET_TIME ->
                Setters.text(value -> TimeText.ofFourDigitYear((TemporalAccessor) value));
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
                Setters.text(value -> TimeText.ofFourDigitYear(Times.inUtc(value)));
            default -> Setters.standard(scalar);
        };
    }

    private static void setFloating(PreparedStatement statement, int index, Object value) throws SQLException {
        double number = ((Number) value).doubleValue();
        if (Double.isNaN(number)) {
            throw new ValueException("SQLite would store NaN as NULL");
        }
        statement.setDouble(index, number);
    }

    /**
     * Not as text, as the driver would: a numeric column rounds that to a double, and next to an expression any text is
     * greater than every number.
     */
    private static void setExact(PreparedStatement statement, int index, BigDecimal number) throws SQLException {
        BigDecimal digits = number.stripTrailingZeros();
        long wholeDigits = (long) digits.precision() - digits.scale();
        boolean fitsLong = digits.scale() <= 0
                && wholeDigits <= 19
                && digits.toBigInteger().bitLength() < Long.SIZE;
        // 10.00 stays a double, or dividing it would be an integer division.
        if (fitsLong && (number.scale() <= 0 || wholeDigits > Numbers.DOUBLE_DIGITS.getPrecision())) {
            statement.setLong(index, digits.longValue());
        } else if (digits.precision() <= Numbers.DOUBLE_DIGITS.getPrecision() && Math.abs(wholeDigits) < 300) {
            statement.setDouble(index, digits.doubleValue());
        } else {
            throw new ValueException(
                    "SQLite holds 64-bit integers and numbers of up to 15 digits; store a longer one as a String");
        }
    }
}
