package io.yeshql.spring.internal.row;

import io.yeshql.internal.column.Column;
import io.yeshql.spring.internal.type.Structure;
import io.yeshql.spring.internal.value.Fields;
import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.Storage;
import io.yeshql.spring.internal.value.ValueType;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A record that one column holds whole, where the database has such columns. */
record Composites(Storage storage) {
    /** Empty unless it is a record of several components, and the column is of a type for it. */
    Optional<RowType.Value> in(RowType type, Column column) {
        boolean candidate =
                column.type().jdbcType() == Types.STRUCT || column.type().jdbcType() == Types.OTHER;
        return candidate && type instanceof RowType.Members record && !record.byPosition()
                ? special(record)
                        .filter(special -> special.form().fits(column.type()))
                        .map(special -> new RowType.Value(special, special.javaClass(), record.nullable()))
                : Optional.empty();
    }

    private Optional<ValueType.Special> special(RowType.Members record) {
        Structure structure = record.structure();
        List<Fields.Field> fields = new ArrayList<>();
        for (RowType member : record.members()) {
            String name = structure.members().get(fields.size()).name();
            RowType type = member instanceof RowType.Either either ? either.value() : member;
            Optional<Fields.Field> field = type instanceof RowType.Value value
                    ? Optional.of(new Fields.Field(name, value.type(), value.nullable()))
                    : type instanceof RowType.Members inner
                            ? special(inner).map(special -> new Fields.Field(name, special, inner.nullable()))
                            : Optional.empty();
            if (field.isEmpty()) {
                return Optional.empty();
            }
            fields.add(field.get());
        }
        MethodHandle factory = structure.factory().get();
        MethodHandle build = factory.asType(factory.type().generic())
                .asSpreader(Object[].class, fields.size())
                .asType(MethodType.genericMethodType(1));
        return storage.composite(new Fields(
                structure.name(),
                factory.type().returnType(),
                fields,
                values -> Objects.requireNonNull(Handles.apply(build, values))));
    }
}
