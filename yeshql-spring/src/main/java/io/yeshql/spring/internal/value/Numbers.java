package io.yeshql.spring.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Conversions between numbers, and from booleans and text. A binary fraction stands for the decimal it prints as. */
public final class Numbers {

    public static final String OUT_OF_RANGE = "the number is out of range";

    /** Every decimal of this many digits survives a trip through a double. */
    public static final MathContext DOUBLE_DIGITS = new MathContext(15);

    /** More than any database's numbers have; it keeps the text "1e999999999" from being multiplied out. */
    private static final int MAX_SCALE = 200_000;

    private static final double WHOLE_DOUBLES = 0x1p53;

    private Numbers() {}

    public static long whole(Object value, long min, long max) {
        long whole;
        if (value instanceof Integer || value instanceof Long) {
            whole = ((Number) value).longValue();
        } else {
            BigInteger big = bigInteger(value);
            if (big.bitLength() >= Long.SIZE) {
                throw new ValueException(OUT_OF_RANGE);
            }
            whole = big.longValue();
        }
        if (whole < min || whole > max) {
            throw new ValueException(OUT_OF_RANGE);
        }
        return whole;
    }

    public static BigInteger bigInteger(Object value) {
        try {
            return decimal(value).toBigIntegerExact();
        } catch (ArithmeticException e) {
            throw new ValueException("its fraction would be dropped");
        }
    }

    public static BigDecimal decimal(Object value) {
        if (value instanceof BigDecimal number) {
            return number;
        }
        if (value instanceof Integer || value instanceof Long) {
            return BigDecimal.valueOf(((Number) value).longValue());
        }
        if (value instanceof Boolean bool) {
            return bool ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return printed(number);
        }
        if (value instanceof Float number && Float.isFinite(number)) {
            return Math.abs(number) < 0x1p24f ? parse(number.toString()) : new BigDecimal(number);
        }
        if (value instanceof String text) {
            return parse(text);
        }
        throw notANumber();
    }

    /** A fraction goes to the nearest double, as in any Java literal; the whole part must be kept exactly. */
    static double toDouble(Object value) {
        if (value instanceof Double number) {
            return number;
        }
        if (value instanceof Float number && number == 0) {
            return number;
        }
        if (isNotFinite(value)) {
            return Double.parseDouble(value.toString());
        }
        BigDecimal exact = decimal(value);
        double nearest = exact.doubleValue();
        if (Double.isInfinite(nearest) || (nearest == 0 && exact.signum() != 0)) {
            throw new ValueException(OUT_OF_RANGE);
        }
        if (Math.abs(nearest) >= WHOLE_DOUBLES
                && exact.compareTo(new BigDecimal(nearest)) != 0
                && exact.compareTo(BigDecimal.valueOf(nearest)) != 0
                && exact.compareTo(printed(nearest)) != 0) {
            throw digitsLost();
        }
        return nearest;
    }

    static float toFloat(Object value) {
        if (value instanceof Float number) {
            return number;
        }
        if (isNotFinite(value)) {
            return Float.parseFloat(value.toString());
        }
        if (value instanceof Double number && number.floatValue() == number) {
            return number.floatValue();
        }
        BigDecimal exact = decimal(value);
        float nearest = Float.parseFloat(exact.toString());
        if (Float.isInfinite(nearest)) {
            throw new ValueException(OUT_OF_RANGE);
        }
        if (exact.compareTo(new BigDecimal(nearest)) != 0
                && exact.compareTo(new BigDecimal(Float.toString(nearest))) != 0
                && exact.compareTo(new BigDecimal(nearest).round(new MathContext(6))) != 0) {
            throw digitsLost();
        }
        return nearest;
    }

    /** Before JDK 19, Double.toString gives 2e23 as 1.9999999999999998E23, hence the rounding. */
    private static BigDecimal printed(double number) {
        if (Math.abs(number) < 0x1p63 && Math.abs(number) >= WHOLE_DOUBLES) {
            return new BigDecimal(number);
        }
        BigDecimal digits = BigDecimal.valueOf(number);
        if (digits.precision() <= DOUBLE_DIGITS.getPrecision()) {
            return digits;
        }
        BigDecimal rounded = digits.round(DOUBLE_DIGITS);
        return rounded.doubleValue() == number ? rounded.stripTrailingZeros() : digits;
    }

    private static boolean isNotFinite(Object value) {
        if (value instanceof Double || value instanceof Float) {
            return !Double.isFinite(((Number) value).doubleValue());
        }
        return value.equals("NaN") || value.equals("Infinity") || value.equals("-Infinity");
    }

    private static BigDecimal parse(String text) {
        BigDecimal number;
        try {
            number = new BigDecimal(text.strip());
        } catch (NumberFormatException quotesTheText) {
            throw notANumber();
        }
        if (Math.abs((long) number.scale()) > MAX_SCALE) {
            throw new ValueException(OUT_OF_RANGE);
        }
        return number;
    }

    private static ValueException notANumber() {
        return new ValueException("it is not a finite number");
    }

    private static ValueException digitsLost() {
        return new ValueException("some of its digits would be lost");
    }
}
