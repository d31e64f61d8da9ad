package io.yeshql.spring.internal.row;

import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.spring.internal.type.Construction;
import io.yeshql.spring.internal.type.Structure;
import io.yeshql.spring.internal.type.Structures;
import io.yeshql.spring.internal.type.TypeUse;
import io.yeshql.spring.internal.type.ValueTypes;
import io.yeshql.spring.internal.value.ValueException;
import io.yeshql.spring.internal.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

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
        return of(row, nullable, row.header().nullable());
    }

    /** For the rows of a map. In a group, a value whose columns are all NULL is none. */
    public RowType keyed(TypeUse key, TypeUse row, boolean groups) {
        RowType.Value first = value(key, key.nullable())
                .orElseThrow(() -> new ValueException("a map's key is one column, which cannot hold a " + key.name()));
        TypeUse list = new TypeUse(new Type.ListOf(row.header()), JavaType.of(List.class, row.java()));
        return new RowType.Keyed(
                first,
                of(row, groups || row.nullable(), groups || row.header().nullable()),
                groups,
                groups ? value(list, true).orElse(null) : null);
    }

    private RowType of(TypeUse row, boolean nullable, boolean mayBeAbsent) {
        Optional<RowType.Value> value = row.components().isEmpty() ? value(row, nullable) : Optional.empty();
        if (value.isEmpty()
                && row.java().is(Map.class)
                && row.java().element().is(String.class)
                && row.java().value().is(Object.class)) {
            return new RowType.Value(new ValueType.Custom(Map.class, ColumnMap.READER), Map.class, false);
        }
        if (value.isPresent() && !isRecord(value.get().type())) {
            return value.get();
        }
        return either(value, row, members(row, mayBeAbsent, List.of()));
    }

    private static boolean isRecord(ValueType type) {
        return type instanceof ValueType.Wrapped && !type.javaClass().getName().startsWith("java.");
    }

    private RowType member(TypeUse use, List<JavaType> enclosing) {
        if (use.java().is(Optional.class) && values.of(TypeUse.of(use.java())).isEmpty()) {
            return new RowType.InOptional(member(use.optionalContent(), enclosing));
        }
        Optional<RowType.Value> value = value(use, use.nullable());
        if (value.isPresent() && !hasMembers(value.get().type())) {
            return value.get();
        }
        return either(
                value,
                use,
                values.isList(use)
                        ? new RowType.Children(values.classOf(use), members(use.element(), true, enclosing))
                        : members(use, use.nullable(), enclosing));
    }

    private static boolean hasMembers(ValueType type) {
        return isRecord(type) || (type instanceof ValueType.ArrayOf array && isRecord(array.element()));
    }

    private RowType either(Optional<RowType.Value> value, TypeUse use, RowType otherwise) {
        boolean wrapper = use.components().isEmpty() && !values.isList(use);
        return value.isPresent() ? new RowType.Either(value.get(), otherwise, wrapper) : otherwise;
    }

    private Optional<RowType.Value> value(TypeUse use, boolean nullable) {
        Class<?> target = values.classOf(use);
        return values.of(use).map(type -> new RowType.Value(type, target, nullable && !target.isPrimitive()));
    }

    private RowType members(TypeUse use, boolean nullable, List<JavaType> enclosing) {
        Optional<Structure> fixed =
                structures.of(use).filter(found -> !found.members().isEmpty());
        List<Construction> constructions = fixed.isPresent() ? List.of() : structures.constructionsOf(use);
        if (fixed.isEmpty() && constructions.isEmpty()) {
            throw new ValueException("cannot read a " + use.name() + ": it is not a built-in type, a record, or a class"
                    + " that a constructor or setters can fill; add a ColumnCodec bean for it");
        }
        String name =
                fixed.map(Structure::name).orElseGet(() -> values.classOf(use).getSimpleName());
        if (!use.isMap() && enclosing.stream().anyMatch(outer -> isSame(outer, use.java()))) {
            throw new ValueException(name + " contains itself, so no list of columns can fill it");
        }
        boolean byPosition = use.header().nonNull() instanceof Type.Tuple;
        if (byPosition && fixed.isEmpty()) {
            throw new ValueException("a tuple is read by position, so " + name + " has to be a record");
        }
        List<JavaType> path = new ArrayList<>(enclosing);
        path.add(use.java());
        Function<Structure.Member, RowType> types = member -> {
            try {
                return member(member.type(), path);
            } catch (ValueException e) {
                throw new ValueException(name + "." + member.name() + ": " + e.getMessage(), e);
            }
        };
        if (fixed.isEmpty()) {
            return new RowType.Adaptable(
                    new ConstructorChoice(constructions, types, each -> asDeclared(each, use), nullable)::forColumns);
        }
        Structure structure = asDeclared(fixed.get(), use);
        return new RowType.Members(
                structure, structure.members().stream().map(types).toList(), byPosition, nullable, List.of());
    }

    /** The build sees only the header, so its order is the one in which runs of columns come. */
    private static Structure asDeclared(Structure structure, TypeUse use) {
        return use.header().nonNull() instanceof Type.Row row && !use.isMap()
                ? structure.inOrderOf(
                        row.components().stream().map(Type.Component::name).toList())
                : structure;
    }

    /** Type arguments that grow at each level would never repeat, so only ever fewer of them count as another type. */
    private static boolean isSame(JavaType outer, JavaType inner) {
        return outer.name().equals(inner.name()) && size(inner) >= size(outer);
    }

    private static int size(JavaType type) {
        return 1 + type.arguments().stream().mapToInt(RowTypes::size).sum();
    }
}
