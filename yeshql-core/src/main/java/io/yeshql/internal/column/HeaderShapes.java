package io.yeshql.internal.column;

import io.yeshql.internal.definition.Type;
import java.util.List;

/** The shape of a row as its header alone tells it, which is all that a build knows. */
public final class HeaderShapes {
    private final Labels labels;

    private HeaderShapes(List<Column> columns) {
        this.labels = new Labels(columns);
    }

    public static RowMatch<Type> match(Type row, List<Column> columns) {
        return new RowMatch<>(new HeaderShapes(columns).row(row), columns);
    }

    private RowShape<Type> row(Type type) {
        if (type.nonNull() instanceof Type.Tuple tuple) {
            return members(type, "the tuple", tuple.components(), true);
        }
        if (type.nonNull() instanceof Type.Row row) {
            RowShape<Type> members = members(type, row.name(), row.components(), false);
            return wraps(row) ? new RowShape.Either<>(row.components().get(0).type(), members, false) : members;
        }
        return new RowShape.Value<>(type);
    }

    private RowShape<Type> members(Type type, String name, List<Type.Component> components, boolean byPosition) {
        return new RowShape.Members<>(
                type,
                name,
                components.stream()
                        .map(each -> new RowShape.Member<>(each.name(), member(each.name(), each.type())))
                        .toList(),
                byPosition,
                List.of());
    }

    private RowShape<Type> member(String name, Type type) {
        Type element = type.nonNull() instanceof Type.ListOf list ? list.element() : type;
        if (!(element.nonNull() instanceof Type.Row row)) {
            return element.nonNull() instanceof Type.Imported
                    ? new RowShape.Unseen<>(type)
                    : new RowShape.Value<>(type);
        }
        if (!wraps(row) && labels.has(name)) {
            // The application may have a codec that reads the whole record from that column.
            return new RowShape.Unseen<>(type);
        }
        // Rows can share rows, so each is taken apart only when the columns ask for it.
        RowShape<Type> record = new RowShape.Adaptable<>(
                prefix -> (RowShape.Members<Type>) members(element, row.name(), row.components(), false));
        RowShape<Type> apart = type.nonNull() instanceof Type.ListOf ? new RowShape.Children<>(type, record) : record;
        return wraps(row) ? new RowShape.Either<>(type, apart, false) : apart;
    }

    private static boolean wraps(Type.Row row) {
        if (row.components().size() != 1) {
            return false;
        }
        Type only = row.components().get(0).type().nonNull();
        Type element = only instanceof Type.ListOf list ? list.element().nonNull() : only;
        return !(element instanceof Type.Row inner) || wraps(inner);
    }
}
