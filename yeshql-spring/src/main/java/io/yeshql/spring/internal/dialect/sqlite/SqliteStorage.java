package io.yeshql.spring.internal.dialect.sqlite;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Slot;
import io.yeshql.spring.internal.value.BinaryUuids;
import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Durations;
import io.yeshql.spring.internal.value.Numbers;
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
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** SQLite, which has integers, doubles, text and blobs. Every stored form sorts as its values do. */
public final class SqliteStorage implements Storage {

    private static final int MAX_DIGITS = Numbers.DOUBLE_DIGITS.getPrecision();
    private static final int MAX_EXPONENT = 300;

    /** Up to this scale, {@link BigDecimal#toString} writes no exponent. */
    private static final int PLAIN_SCALE = 6;

    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        return switch (scalar) {
            case DOUBLE, FLOAT -> Setters.orNull(Types.DOUBLE, SqliteStorage::setFloating);
            case BIG_INTEGER, BIG_DECIMAL -> exact(Setters::decimal, placement.isStored());
            case DURATION -> exact(value -> Durations.seconds((Duration) value), placement.isStored());
            case LOCAL_DATE, LOCAL_TIME, LOCAL_DATE_TIME, OFFSET_TIME ->
                Setters.text(value -> TimeText.ofFourDigitYear((TemporalAccessor) value));
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
                Setters.text(value -> TimeText.ofFourDigitYear(Times.inUtc(value)));
            default -> Setters.standard(scalar);
        };
    }

    /** It is written as text whatever the column, but other programs write 16 bytes, which no text equals. */
    @Override
    public Binding uuid(Placement placement) {
        Binding text = Storage.super.uuid(placement);
        Slot slot =
                placement.slot().filter(each -> each.comparison().isPresent()).orElse(null);
        if (slot == null) {
            return text;
        }
        return BinaryUuids.inBothForms(slot)
                .or(() -> placement
                        .met()
                        .filter(met -> mayHoldBytes(met.type()))
                        .flatMap(met -> BinaryUuids.inTheFormOfEachRow(slot)
                                .or(() -> placement
                                        .ask(describer -> Optional.of(describer.inFull(met)))
                                        .filter(column -> !column.baseColumn().isEmpty())
                                        .map(column -> BinaryUuids.inTheFormFound(
                                                Dialect.SQLITE.syntax().quoted(column.table()),
                                                Dialect.SQLITE.syntax().quoted(column.baseColumn()))))))
                .orElse(text);
    }

    /** Any column can, but one that is declared for text or a UUID keeps the use of its index. */
    private static boolean mayHoldBytes(DatabaseType type) {
        String name = type.name().toLowerCase(Locale.ROOT);
        return Stream.of("char", "text", "clob", "uuid").noneMatch(name::contains);
    }

    private static void setFloating(PreparedStatement statement, int index, Object value) throws SQLException {
        double number = ((Number) value).doubleValue();
        if (Double.isNaN(number)) {
            throw new ValueException("SQLite would store NaN as NULL");
        }
        statement.setDouble(index, number);
    }

    /**
     * A number that is not a long goes into a column as text, which a numeric column converts and a TEXT column keeps;
     * a double would gain stray digits there. Elsewhere it is a double, as any text is greater than every number.
     */
    private static Binder exact(Function<Object, BigDecimal> form, boolean stored) {
        return Setters.orNull(Types.NUMERIC, (statement, index, value) -> {
            BigDecimal number = form.apply(value);
            if (stored && number.scale() > 0 && number.scale() <= PLAIN_SCALE && number.precision() <= MAX_DIGITS) {
                storeShort(statement, index, number);
                return;
            }
            BigDecimal digits = number.stripTrailingZeros();
            long wholeDigits = (long) digits.precision() - digits.scale();
            boolean fitsLong = digits.scale() <= 0
                    && wholeDigits <= 19
                    && digits.toBigInteger().bitLength() < Long.SIZE;
            // 10.00 stays a double, or dividing it would be an integer division.
            if (fitsLong && (stored || number.scale() <= 0 || wholeDigits > MAX_DIGITS)) {
                statement.setLong(index, digits.longValue());
            } else if (digits.precision() > MAX_DIGITS || Math.abs(wholeDigits) > MAX_EXPONENT) {
                throw new ValueException(
                        "SQLite holds 64-bit integers and numbers of up to 15 digits; store a longer one as a String");
            } else if (stored) {
                statement.setString(index, digits.toPlainString());
            } else {
                statement.setDouble(index, digits.doubleValue());
            }
        });
    }

    /** Stores a price as {@link #exact} would, without the arithmetic that took a tenth of a bulk insert. */
    private static void storeShort(PreparedStatement statement, int index, BigDecimal number) throws SQLException {
        String text = number.toString();
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        if (text.charAt(end - 1) == '.') {
            statement.setLong(index, Long.parseLong(text, 0, end - 1, 10));
        } else {
            statement.setString(index, text.substring(0, end));
        }
    }

    @Override
    public int mostPlaceholders() {
        return 250_000;
    }
}
