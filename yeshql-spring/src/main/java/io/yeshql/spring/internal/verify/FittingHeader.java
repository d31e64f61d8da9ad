package io.yeshql.spring.internal.verify;

import io.yeshql.internal.column.Conversions;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The header that the columns of a statement suggest. */
final class FittingHeader {
    private FittingHeader() {}

    /** Empty where the type of any column would be a guess. */
    static Optional<String> of(Query query, Result.Shape shape, List<DescribedColumn> columns, Dialect dialect) {
        if (shape.isKeyed()) {
            return Optional.empty();
        }
        List<Type.Component> components = new ArrayList<>();
        for (DescribedColumn column : columns) {
            Optional<Type> type = column.typeKnown() ? typeOf(column.column().type(), dialect) : Optional.empty();
            if (type.isEmpty()) {
                return Optional.empty();
            }
            components.add(new Type.Component("", column.nullable() ? new Type.Maybe(type.get()) : type.get(), false));
        }
        Type row = components.size() == 1 ? components.get(0).type() : new Type.Tuple(components);
        return Optional.of("-- name:" + query.name() + " :: " + new Result.Rows(shape, row).spelling());
    }

    private static Optional<Type> typeOf(DatabaseType type, Dialect dialect) {
        return Conversions.element(dialect, type)
                .flatMap(element -> Conversions.natural(dialect, element))
                .<Type>map(scalar -> new Type.ListOf(new Type.Builtin(scalar)))
                .or(() -> Conversions.natural(dialect, type).map(Type.Builtin::new));
    }
}
