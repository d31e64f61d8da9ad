package io.yeshql.internal.column;

import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Slot;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Optional;
import java.util.UUID;

/**
 * The pairs of an argument and what it meets that a database takes without complaint, and gives a meaning that nobody
 * intends. Each answer is a reason with its remedy, for the build, for start-up and for the call.
 */
public final class Accidents {
    public static final String NO_ARRAYS =
            "this database has no arrays; use the list in IN (...), or declare it as Json";

    private Accidents() {}

    /** Whether {@link #ofScalar} can have anything to say, so that it is worth asking what the placeholder meets. */
    public static boolean mayBefall(Dialect dialect, Slot slot) {
        return dialect.types().comparesLoosely()
                && slot.comparison()
                        .filter(compared -> compared.other().form() != Expression.Form.LITERAL)
                        .isPresent();
    }

    public static Optional<String> ofScalar(Dialect dialect, Scalar scalar, Slot slot, DatabaseType met) {
        Scalar held = Conversions.natural(dialect, met).orElse(null);
        if (held == null || !mayBefall(dialect, slot)) {
            return Optional.empty();
        }
        Kind kind = Kind.of(dialect, met);
        // Whoever compares a number with text that the statement has made, such as a formatted year, knows its digits.
        boolean column = slot.comparison().orElseThrow().other().form() == Expression.Form.COLUMN;
        boolean accident = kind == Kind.DYNAMIC
                ? isNumber(held) && (scalar == Scalar.UUID || (isTemporal(scalar) && scalar != Scalar.DURATION))
                : isCoerced(scalar, kind, column);
        return accident
                ? Optional.of("it is compared with " + met.name() + ", which " + dialect.product()
                        + " would match with " + scalar.spelling() + " by accident; declare it as " + held.spelling()
                        + ", or cast one side in the SQL")
                : Optional.empty();
    }

    private static boolean isCoerced(Scalar scalar, Kind met, boolean column) {
        boolean date = met == Kind.DATE || met.isTimestamp();
        boolean time = met == Kind.TIME || met == Kind.TIME_OR_SPAN;
        if (isNumber(scalar)) {
            return column
                    && (date
                            || time
                            || met == Kind.TEXT
                            || met == Kind.PADDED_TEXT
                            || met == Kind.BINARY
                            || met == Kind.UUID);
        }
        return switch (scalar) {
            case STRING, CHARACTER -> false;
            case BYTES -> date || time || (met.isNumber() && met != Kind.BITS && met != Kind.FLAG);
            case UUID -> date || time || met.isNumber();
            case LOCAL_TIME, OFFSET_TIME, DURATION -> date || met.isNumber();
            default -> time || met.isNumber();
        };
    }

    /** Of an enum that is stored as these texts, whether it is compared or stored. */
    public static Optional<String> ofEnum(Dialect dialect, String name, Collection<String> texts, DatabaseType met) {
        return holdsNumbers(dialect, met) && !texts.stream().allMatch(Accidents::isNumeral)
                ? Optional.of(name + " is stored as text, but meets " + met.name()
                        + "; give each constant its number, as in \"-- @enum " + name
                        + " = LOW '0' | HIGH '1'\", or add a ColumnCodec bean for it")
                : Optional.empty();
    }

    /** Of a list outside {@code IN (…)}, which is sent as one array. */
    public static Optional<String> ofList(Dialect dialect, DatabaseType met) {
        if (!dialect.types().hasArrays()) {
            return met.isSet() ? Optional.empty() : Optional.of(NO_ARRAYS);
        }
        return dialect.types().takesArray(Kind.of(dialect, met), met)
                ? Optional.empty()
                : Optional.of(
                        "it is a list, but meets " + met.name()
                                + ", which is no array; to compare write IN (...), to store a row for each element use the query's @batch method, or declare it as Json");
    }

    /** The same where there are no arrays, and only a SET holds a list. */
    public static Optional<String> ofListWithoutArrays(Slot slot, Optional<DatabaseType> met) {
        if (met.filter(DatabaseType::isSet).isEmpty()) {
            return Optional.of(NO_ARRAYS);
        }
        return slot.comparison()
                .map(
                        compared ->
                                "a SET is compared as text, in the order of its definition; look for a member with FIND_IN_SET");
    }

    /** Whether the database would compare any text with this type as the number that it starts with, or as 0. */
    public static boolean takesTextForNumber(Dialect dialect, DatabaseType met) {
        return dialect.types().comparesLoosely() && Kind.of(dialect, met).isNumber();
    }

    public static boolean isNumeral(String text) {
        try {
            return new BigDecimal(text.strip()).precision() > 0 && text.chars().allMatch(each -> each < 0x80);
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }

    private static boolean holdsNumbers(Dialect dialect, DatabaseType type) {
        Kind kind = Kind.of(dialect, type);
        return kind.isNumber()
                || (kind == Kind.DYNAMIC
                        && Conversions.natural(dialect, type)
                                .filter(Accidents::isNumber)
                                .isPresent());
    }

    private static boolean isNumber(Scalar scalar) {
        return Number.class.isAssignableFrom(scalar.boxed()) || scalar == Scalar.BOOLEAN;
    }

    private static boolean isTemporal(Scalar scalar) {
        return scalar.boxed().getPackageName().equals("java.time");
    }
}
