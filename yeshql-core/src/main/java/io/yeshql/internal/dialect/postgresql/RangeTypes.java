package io.yeshql.internal.dialect.postgresql;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Slot;
import java.sql.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An element against a range. PostgreSQL wants exactly the range's own type there, and takes an untyped one for a range. */
public final class RangeTypes {
    private static final Map<String, String> ELEMENTS = Map.of(
            "int4", "int4", "int8", "int8", "num", "numeric", "ts", "timestamp", "tstz", "timestamptz", "date", "date");

    private RangeTypes() {}

    /** False where a statement is sure to hold no test of containment. */
    public static boolean mayTestContainment(String sql) {
        return sql.contains("@>") || sql.contains("<@");
    }

    /** The test of containment in which a placeholder stands without a cast. */
    public static Optional<Meeting.Operand> containment(Slot slot) {
        return slot.last() instanceof Meeting.Operand operand
                        && !(slot.nearest() instanceof Meeting.Cast)
                        && List.of("@>", "<@").contains(operand.operator())
                ? Optional.of(operand)
                : Optional.empty();
    }

    /** The type of the elements, if this is a built-in range and the scalar can be one of them. */
    public static Optional<String> elementOf(DatabaseType range, Scalar scalar) {
        return Optional.of(range.name())
                .filter(name -> name.endsWith("range"))
                .map(name -> ELEMENTS.get(name.replace("multirange", "").replace("range", "")))
                .filter(element ->
                        suits(scalar, Kind.of(Dialect.POSTGRESQL, new DatabaseType(Types.OTHER, element, 0, 0))));
    }

    private static boolean suits(Scalar scalar, Kind kind) {
        if (Number.class.isAssignableFrom(scalar.boxed())) {
            return kind.isNumber();
        }
        if (scalar == Scalar.LOCAL_DATE || scalar == Scalar.LOCAL_DATE_TIME) {
            return !kind.isNumber();
        }
        return scalar.isInstant() && kind.isTimestamp();
    }
}
