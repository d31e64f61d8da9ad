package io.yeshql.internal.signature;

import io.yeshql.internal.definition.Scalar;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A use of a Java type, the same whether the compiler or reflection reported it.
 *
 * @param name a canonical class name, a primitive or {@code void}; {@link #ARRAY} with the element as its argument
 * @param json whether it is marked {@link StoredAsJson}
 * @param optional whether it is a nullable result that stands where Java would have an {@code Optional}
 */
public record JavaType(String name, List<JavaType> arguments, Nullness nullness, boolean json, boolean optional) {

    public static final String ARRAY = "[]";

    /** What stands for a raw type's argument, or for a type variable that nothing binds. */
    public static final JavaType UNKNOWN = new JavaType(Object.class.getName(), List.of(), Nullness.UNSPECIFIED);

    /** Unspecified is a reference type with no annotation, outside a null-marked scope. */
    public enum Nullness {
        NON_NULL,
        NULLABLE,
        UNSPECIFIED
    }

    public JavaType(String name, List<JavaType> arguments, Nullness nullness) {
        this(name, arguments, nullness, false);
    }

    public JavaType(String name, List<JavaType> arguments, Nullness nullness, boolean json) {
        this(name, arguments, nullness, json, false);
    }

    /** A non-null use of a class. */
    public static JavaType of(Class<?> type, JavaType... arguments) {
        return type.isArray()
                ? new JavaType(ARRAY, List.of(of(type.getComponentType())), Nullness.NON_NULL)
                : new JavaType(type.getCanonicalName(), List.of(arguments), Nullness.NON_NULL);
    }

    public boolean is(Class<?> type) {
        return type.isArray()
                ? name.equals(ARRAY) && arguments.get(0).is(type.getComponentType())
                : name.equals(type.getCanonicalName());
    }

    public boolean is(Scalar scalar) {
        return is(scalar.boxed()) || is(scalar.unboxed());
    }

    /** Whether it is a {@code List}, or a supertype of that with an element type. */
    boolean takesList() {
        return is(List.class) || is(Collection.class) || is(Iterable.class);
    }

    /** Whether it can stand for a header's {@code [T]}. */
    public boolean holdsElements() {
        return takesList() || is(Set.class) || name.equals(ARRAY);
    }

    /** Whether it is a {@code Map<String, String>}. */
    public boolean isTextMap() {
        return is(Map.class) && element().is(String.class) && value().is(String.class);
    }

    /** The second type argument; {@code Object} where there is none. */
    public JavaType value() {
        return arguments.size() < 2 ? UNKNOWN : arguments.get(1);
    }

    /** The first type argument; {@code Object} for a raw type. */
    public JavaType element() {
        return arguments.isEmpty() ? UNKNOWN : arguments.get(0);
    }

    public boolean mayBeNull() {
        return nullness != Nullness.NON_NULL;
    }

    public JavaType with(Nullness newNullness) {
        return new JavaType(name, arguments, newNullness, json);
    }

    JavaType asOptional() {
        return new JavaType(name, arguments, nullness, json, true);
    }

    /** Whether it is the last parameter to which Kotlin compiles {@code suspend}. */
    boolean isContinuation() {
        return name.equals("kotlin.coroutines.Continuation");
    }

    JavaType asJson(boolean marked) {
        return marked == json ? this : new JavaType(name, arguments, nullness, marked);
    }

    public String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** With simple names, as {@code List<@Nullable String>}. */
    public String display() {
        String mark = nullness == Nullness.NULLABLE ? "@Nullable " : "";
        if (name.equals(ARRAY)) {
            return element().display() + (mark.isEmpty() ? "" : " " + mark) + ARRAY;
        }
        return arguments.isEmpty()
                ? mark + simpleName()
                : arguments.stream()
                        .map(JavaType::display)
                        .collect(Collectors.joining(", ", mark + simpleName() + "<", ">"));
    }
}
