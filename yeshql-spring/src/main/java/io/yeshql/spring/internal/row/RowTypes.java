package io.yeshql.spring.internal.row;

import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.spring.internal.type.Structure;
import io.yeshql.spring.internal.type.Structures;
import io.yeshql.spring.internal.type.TypeUse;
import io.yeshql.spring.internal.type.ValueTypes;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Takes the row type of a result apart. */
public final class RowTypes {
    private final ValueTypes values;
    private final Structures structures;

    public RowTypes(ValueTypes values, Structures structures) {
        this.values = values;
        this.structures = structures;
    }

    /** Throws {@link ValueException} for a type that no result could fill. */
    public RowType of(TypeUse row, Result.Shape shape) {
        // An Optional has no way to say that its value may be NULL, so only a header can forbid that.
        boolean nullable = row.nullable() || (shape == Result.Shape.MAYBE && row.header() instanceof Type.Inferred);
        Optional<RowType.Value> value = row.components().isEmpty() ? value(row, nullable) : Optional.empty();
        if (value.isPresent() && !(value.get().type() instanceof ValueType.Wrapped)) {
            return value.get();
        }
        return either(value, members(row, row.header().nullable(), new ArrayDeque<>()));
    }

    private RowType member(TypeUse use, Deque<JavaType> enclosing) {
        Optional<RowType.Value> value = value(use, use.nullable());
        if (value.isPresent() && !hasMembers(value.get().type())) {
            return value.get();
        }
        return either(
                value,
                values.isList(use)
                        ? new RowType.Children(values.classOf(use), members(use.element(), true, enclosing))
                        : members(use, use.nullable(), enclosing));
    }

    private static boolean hasMembers(ValueType type) {
        return type instanceof ValueType.Wrapped
                || (type instanceof ValueType.ArrayOf array && array.element() instanceof ValueType.Wrapped);
    }

    private static RowType either(Optional<RowType.Value> value, RowType otherwise) {
        return value.isPresent() ? new RowType.Either(value.get(), otherwise) : otherwise;
    }

    private Optional<RowType.Value> value(TypeUse use, boolean nullable) {
        Class<?> target = values.classOf(use);
        return values.of(use).map(type -> new RowType.Value(type, target, nullable && !target.isPrimitive()));
    }

    private RowType.Members members(TypeUse use, boolean nullable, Deque<JavaType> enclosing) {
        Structure structure = structures
                .of(use)
                .filter(found -> !found.members().isEmpty())
                .orElseThrow(() -> new ValueException("cannot read a " + use.name() + ": it is not a built-in type, a"
                        + " record, a JavaBean or a class with one constructor; add a ColumnCodec bean for it"));
        if (!use.isMap() && enclosing.stream().anyMatch(outer -> isSame(outer, use.java()))) {
            throw new ValueException(structure.name() + " contains itself, so no list of columns can fill it");
        }
        enclosing.push(use.java());
        List<RowType> members = new ArrayList<>();
        for (Structure.Member member : structure.members()) {
            try {
                members.add(member(member.type(), enclosing));
            } catch (ValueException e) {
                throw new ValueException(structure.name() + "." + member.name() + ": " + e.getMessage(), e);
            }
        }
        enclosing.pop();
        boolean byPosition = use.header().nonNull() instanceof Type.Tuple;
        if (byPosition && !use.isMap() && !values.classOf(use).isRecord()) {
            throw new ValueException("a tuple is read by position, so " + structure.name() + " has to be a record");
        }
        return new RowType.Members(structure, List.copyOf(members), byPosition, nullable);
    }

    /** Type arguments that grow at each level would never repeat, so only ever fewer of them count as another type. */
    private static boolean isSame(JavaType outer, JavaType inner) {
        return outer.name().equals(inner.name()) && size(inner) >= size(outer);
    }

    private static int size(JavaType type) {
        return 1 + type.arguments().stream().mapToInt(RowTypes::size).sum();
    }
}
