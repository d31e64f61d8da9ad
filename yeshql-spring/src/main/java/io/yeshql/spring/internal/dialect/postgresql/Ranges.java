package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.internal.outline.Slot;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.Times;
import java.sql.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An element against a range. PostgreSQL wants exactly the range's own type there, and takes an untyped one for a range. */
final class Ranges {
    private static final Map<String, String> ELEMENTS = Map.of(
            "int4", "int4", "int8", "int8", "num", "numeric", "ts", "timestamp", "tstz", "timestamptz", "date", "date");

    private Ranges() {}

    /** The type to send, if the placeholder is contained in a range; its own type where the range's does not suit it. */
    static Optional<String> elementType(Scalar scalar, String own, Placement placement) {
        if (!(placement.slot().map(Slot::last).orElse(null) instanceof Meeting.Operand operand)
                || placement.nearest() instanceof Meeting.Cast
                || !List.of("@>", "<@").contains(operand.operator())) {
            return Optional.empty();
        }
        return placement.ask(describer -> describer.typeOf(operand.other())).map(range -> {
            String name = range.type().name();
            String element = name.endsWith("range")
                    ? ELEMENTS.get(name.replace("multirange", "").replace("range", ""))
                    : null;
            return element != null && suits(scalar, element) ? element : own;
        });
    }

    private static boolean suits(Scalar scalar, String element) {
        Kind kind = Kind.of(Dialect.POSTGRESQL, new DatabaseType(Types.OTHER, element, 0, 0));
        if (Number.class.isAssignableFrom(scalar.boxed())) {
            return kind.isNumber();
        }
        return (scalar == Scalar.LOCAL_DATE || scalar == Scalar.LOCAL_DATE_TIME)
                ? !kind.isNumber()
                : (Times.isInstant(scalar) && kind.isTimestamp());
    }
}
