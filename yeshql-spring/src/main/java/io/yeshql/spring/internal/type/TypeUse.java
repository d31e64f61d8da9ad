package io.yeshql.spring.internal.type;

import io.yeshql.internal.definition.Names;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.JavaType.Nullness;
import io.yeshql.spring.internal.value.ValueException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One place that holds a value, as the header and Java each see it. Java fills in what the header leaves out. */
public record TypeUse(Type header, JavaType java) {
    public static TypeUse of(JavaType java) {
        return new TypeUse(new Type.Inferred(), java);
    }

    /** For a file with no interface, where rows are maps and the constants of an enum are strings. */
    public static TypeUse of(Type header) {
        return new TypeUse(header, javaTypeOf(header));
    }

    public boolean nullable() {
        return header instanceof Type.Inferred ? java.mayBeNull() : header.nullable();
    }

    /** Without the header's leave to be null, where the code cannot take it. */
    TypeUse heedingCode() {
        return java.mayBeNull() ? this : new TypeUse(header.nonNull(), java);
    }

    /** What a list or an array holds. */
    public TypeUse element() {
        Type element = header.nonNull() instanceof Type.ListOf list ? list.element() : new Type.Inferred();
        return new TypeUse(element, java.element());
    }

    /** What an {@code Optional} holds. The header speaks of that, and Java of a value that may be missing. */
    public TypeUse optionalContent() {
        return new TypeUse(header, java.element().with(Nullness.NULLABLE));
    }

    /** The components that the header gives, or none if it leaves them to Java. */
    public List<Type.Component> components() {
        if (header.nonNull() instanceof Type.Tuple tuple) {
            return tuple.components();
        }
        return header.nonNull() instanceof Type.Row row ? row.components() : List.of();
    }

    /** Whether this is a row or a tuple of a file with no interface. */
    public boolean isMap() {
        return java.is(Map.class) && !components().isEmpty();
    }

    /** A member of the Java type, with what the header says of it. The position counts only in a tuple. */
    public TypeUse member(String name, int position, JavaType type) {
        List<Type.Component> components = components();
        if (header.nonNull() instanceof Type.Tuple && position >= 0 && position < components.size()) {
            return new TypeUse(components.get(position).type(), type);
        }
        for (Type.Component component : components) {
            if (component.name().equals(name) || Names.key(component.name()).equals(Names.key(name))) {
                return new TypeUse(component.type(), type);
            }
        }
        return of(type);
    }

    /** What messages call it. */
    public String name() {
        return header.nonNull() instanceof Type.Inferred
                ? simpleName(java)
                : header.nonNull().spelling();
    }

    private static String simpleName(JavaType type) {
        if (type.name().equals(JavaType.ARRAY)) {
            return simpleName(type.element()) + "[]";
        }
        String name = type.name().substring(type.name().lastIndexOf('.') + 1);
        return type.arguments().isEmpty()
                ? name
                : type.arguments().stream().map(TypeUse::simpleName).collect(Collectors.joining(", ", name + "<", ">"));
    }

    private static JavaType javaTypeOf(Type header) {
        Nullness nullness = header.nullable() ? Nullness.NULLABLE : Nullness.NON_NULL;
        Type type = header.nonNull();
        if (type instanceof Type.Builtin builtin) {
            return builtin.scalar() == Scalar.BYTES
                    ? new JavaType(
                            JavaType.ARRAY, List.of(new JavaType("byte", List.of(), Nullness.NON_NULL)), nullness)
                    : new JavaType(builtin.scalar().boxed().getName(), List.of(), nullness);
        }
        if (type instanceof Type.TextMap) {
            return JavaType.of(Map.class, JavaType.of(String.class), JavaType.of(String.class))
                    .with(nullness);
        }
        if (type instanceof Type.Imported imported) {
            return new JavaType(imported.className(), List.of(), nullness);
        }
        if (type instanceof Type.ListOf list) {
            return new JavaType(List.class.getName(), List.of(javaTypeOf(list.element())), nullness);
        }
        if (type instanceof Type.Json json) {
            JavaType content = javaTypeOf(json.content());
            return new JavaType(content.name(), content.arguments(), nullness);
        }
        if (type instanceof Type.Inferred) {
            throw new ValueException("'_' leaves a type open; write the type, add a @QueryFile interface, or let"
                    + " yeshql-maven-plugin infer it from a database");
        }
        boolean hasComponents = type instanceof Type.Row || type instanceof Type.Tuple;
        return new JavaType((hasComponents ? Map.class : String.class).getName(), List.of(), nullness);
    }
}
