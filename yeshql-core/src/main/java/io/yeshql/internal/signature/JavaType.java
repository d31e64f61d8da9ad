package io.yeshql.internal.signature;

import java.util.List;

/**
 * A use of a Java type, the same whether the compiler or reflection reported it.
 *
 * @param name a canonical class name, a primitive or {@code void}; {@link #ARRAY} with the element as its argument
 */
public record JavaType(String name, List<JavaType> arguments, Nullness nullness) {

    public static final String ARRAY = "[]";

    /** Unspecified is a reference type with no annotation, outside a null-marked scope. */
    public enum Nullness {
        NON_NULL,
        NULLABLE,
        UNSPECIFIED
    }

    public boolean is(Class<?> type) {
        return type.isArray()
                ? name.equals(ARRAY) && arguments.get(0).is(type.getComponentType())
                : name.equals(type.getCanonicalName());
    }

    /** The first type argument; {@code Object} for a raw type. */
    public JavaType element() {
        return arguments.isEmpty()
                ? new JavaType(Object.class.getName(), List.of(), Nullness.UNSPECIFIED)
                : arguments.get(0);
    }

    public boolean mayBeNull() {
        return nullness != Nullness.NON_NULL;
    }
}
