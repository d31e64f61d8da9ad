package io.yeshql.spring.internal.dialect.postgresql;

import io.yeshql.internal.describe.Counterpart;
import io.yeshql.internal.dialect.postgresql.PostgresqlTypes;
import io.yeshql.internal.outline.Expression;
import io.yeshql.internal.outline.Meeting;
import io.yeshql.spring.internal.value.Placement;
import io.yeshql.spring.internal.value.ValueException;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** pgvector's types, which hold a list of numbers but are no arrays: {@code [1,2.5]}. */
final class Vectors {
    private Vectors() {}

    /** Whether a list is stored in a vector, compared with one, or stands beside one at an operator or in a function. */
    static boolean isMetBy(Placement placement) {
        Meeting nearest = placement.nearest();
        List<Expression> beside = nearest instanceof Meeting.Operand operand
                ? List.of(operand.other())
                : nearest instanceof Meeting.Passed passed ? passed.call().operands() : List.of();
        // An array has a cast to a vector.
        Stream<Optional<Counterpart>> types = beside.isEmpty() && !(nearest instanceof Meeting.Cast)
                ? Stream.of(placement.met())
                : beside.stream().map(other -> placement.ask(describer -> describer.typeOf(other)));
        return types.flatMap(Optional::stream).anyMatch(type -> PostgresqlTypes.isVector(type.type()));
    }

    static String text(Object elements) {
        StringJoiner text = new StringJoiner(",", "[", "]");
        for (Object element : (Object[]) elements) {
            if (!(element instanceof Number)) {
                throw new ValueException("a vector holds numbers alone, with no null and no inner list");
            }
            text.add(element.toString());
        }
        return text.toString();
    }

    /** The text of each number. */
    static Object elements(Object text) {
        String list = (String) text;
        return List.of(list.substring(1, list.length() - 1).split(",", -1));
    }
}
