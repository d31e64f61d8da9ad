package io.yeshql.spring.internal.dialect.mariadb;

import io.yeshql.internal.column.Accidents;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Slot;
import io.yeshql.spring.internal.value.BinaryUuids;
import io.yeshql.spring.internal.value.Binder;
import io.yeshql.spring.internal.value.Binding;
import io.yeshql.spring.internal.value.Durations;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.Setters;
import io.yeshql.spring.internal.value.Storage;
import io.yeshql.spring.internal.value.Surroundings;
import io.yeshql.spring.internal.value.TimeText;
import io.yeshql.spring.internal.value.Times;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** MariaDB and MySQL. Times travel as text, which no driver setting shifts or shortens. */
public class MariadbStorage implements Storage {

    private static final int MAX_DIGITS = 65;
    private static final int MAX_HOURS = 838;

    @Override
    public Binder scalar(Scalar scalar, Placement placement) {
        return switch (scalar) {
            case STRING, CHARACTER -> text(Setters.standard(scalar), placement);
            case DOUBLE, FLOAT -> Setters.orNull(Types.DOUBLE, MariadbStorage::setFloating);
            case BIG_INTEGER, BIG_DECIMAL -> Setters.orNull(Types.NUMERIC, MariadbStorage::setDecimal);
            case LOCAL_DATE, LOCAL_TIME, LOCAL_DATE_TIME, OFFSET_TIME -> Setters.text(MariadbStorage::time);
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
                SessionZone.requiringUtc(Setters.text(value -> time(Times.inUtc(value))), placement);
            case DURATION -> Setters.text(value -> Durations.clock((Duration) value, MAX_HOURS));
            default -> Setters.standard(scalar);
        };
    }

    /** A wider binary column is written as text, as it always was, but may hold bytes from other programs. */
    @Override
    public Binding uuid(Placement placement) {
        Binding text = Storage.super.uuid(placement);
        DatabaseType met = placement
                .relyOnMet()
                .map(Counterpart::type)
                .filter(type -> Kind.of(Dialect.MARIADB, type) == Kind.BINARY)
                .orElse(null);
        if (met == null) {
            return text;
        }
        return met.precision() == BinaryUuids.LENGTH
                ? Binding.of(BinaryUuids.AS_BYTES)
                : placement
                        .slot()
                        .flatMap(slot -> BinaryUuids.inBothForms(slot).or(() -> BinaryUuids.inTheFormOfEachRow(slot)))
                        .orElse(text);
    }

    /** Compared with a number, any text counts as the number that it starts with, or as 0. */
    private static Binder text(Binder binder, Placement placement) {
        if (!isComparedWithNumber(placement) || isAlsoText(placement)) {
            return binder;
        }
        return (statement, index, value) -> {
            if (value != null && !Accidents.isNumeral(value.toString())) {
                throw new ValueException(
                        "it is compared with a number, but its text is none, and would match by accident");
            }
            binder.bind(statement, index, value);
        };
    }

    private static boolean isComparedWithNumber(Placement placement) {
        return placement.slot().flatMap(Slot::comparison).isPresent()
                && placement
                        .met()
                        .filter(met -> Accidents.takesTextForNumber(Dialect.MARIADB, met.type()))
                        .isPresent();
    }

    /** As in {@code :q = '' OR id = :q} and {@code name LIKE :q OR id = :q}, whose authors expect any text. */
    private static boolean isAlsoText(Placement placement) {
        Surroundings all = placement.surroundings().orElseThrow();
        String spelling = all.arguments().get(placement.index()).spelling();
        return IntStream.range(0, all.arguments().size())
                .filter(i -> all.arguments().get(i).spelling().equals(spelling))
                .mapToObj(all::at)
                .anyMatch(other -> !other.isNullTest() && !isComparedWithNumber(other));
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

    /** Only a SET takes a list. */
    @Override
    public Binder array(ValueType leaf, Placement placement) {
        if (placement.met().filter(met -> met.type().isSet()).isEmpty()) {
            return Storage.super.array(leaf, placement);
        }
        return Setters.text(members ->
                Stream.of((Object[]) members).map(MariadbStorage::member).collect(Collectors.joining(",")));
    }

    private static String member(@Nullable Object member) {
        if (!(member instanceof String text) || text.isEmpty() || text.contains(",")) {
            throw new ValueException("a member of a SET is a text that is not empty and has no comma");
        }
        return Setters.wellFormed(text);
    }
}
