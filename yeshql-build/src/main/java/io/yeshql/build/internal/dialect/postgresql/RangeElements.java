package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.build.internal.infer.FormArgument;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.column.Kind;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.Describer;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Meeting;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** PostgreSQL wants exactly a range's own type for an element, so a call sends a number or a time as that. */
final class RangeElements {

    private static final Map<String, String> ELEMENTS = Map.of(
            "int4", "int4", "int8", "int8", "num", "numeric", "ts", "timestamp", "tstz", "timestamptz", "date", "date");

    private RangeElements() {}

    /** The type of the range's elements, if the argument is tested against one and suits it. */
    static Optional<String> sentAs(Describer describer, FormArgument argument) throws SQLException {
        if (!(argument.declared().orElse(null) instanceof Type.Builtin builtin)
                || builtin.scalar() == Scalar.STRING
                || argument.slot().nearest() instanceof Meeting.Cast
                || !(argument.slot().last() instanceof Meeting.Operand operand)
                || !List.of("@>", "<@").contains(operand.operator())) {
            return Optional.empty();
        }
        boolean number = Number.class.isAssignableFrom(builtin.scalar().boxed());
        return describer
                .typeOf(operand.other())
                .map(range -> range.type().name())
                .filter(name -> name.endsWith("range"))
                .map(name -> ELEMENTS.get(name.replace("multirange", "").replace("range", "")))
                .filter(element -> {
                    Kind kind = Kind.of(Dialect.POSTGRESQL, new DatabaseType(Types.OTHER, element, 0, 0));
                    return kind.isNumber() == number
                            && Dialect.POSTGRESQL.types().accepts(kind, builtin.scalar());
                });
    }
}
