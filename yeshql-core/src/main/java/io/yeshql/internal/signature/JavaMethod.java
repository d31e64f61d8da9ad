package io.yeshql.internal.signature;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An abstract method of a query interface.
 *
 * @param parameterNames empty where the names were not compiled in
 * @param inlineQuery the text of its {@code @InlineQuery}
 * @param declaredIn the interface that declares it, by its canonical name
 * @param origin the reflected method or the compiler's element
 */
public record JavaMethod(
        String name,
        JavaType returnType,
        List<JavaType> parameterTypes,
        List<String> parameterNames,
        @Nullable String inlineQuery,
        String declaredIn,
        Object origin) {

    /** Whether a method of an interface only restates one of {@code Object}'s, which no query implements. */
    public boolean restatesObject() {
        return parameterTypes.isEmpty()
                ? name.equals("toString") || name.equals("hashCode")
                : name.equals("equals")
                        && parameterTypes.size() == 1
                        && parameterTypes.get(0).is(Object.class);
    }

    /** As {@code Optional<FindUserRow> findUser(int id)}. */
    public String display() {
        return display(returnType, name, parameterTypes, parameterNames);
    }

    static String display(JavaType returnType, String name, List<JavaType> types, List<String> names) {
        return IntStream.range(0, types.size())
                .mapToObj(i -> types.get(i).display() + (names.isEmpty() ? "" : " " + names.get(i)))
                .collect(Collectors.joining(", ", returnType.display() + " " + name + "(", ")"));
    }

    /** What tells it from its overloads. */
    String identity() {
        return parameterTypes.stream().map(JavaMethod::erasure).collect(Collectors.joining(",", name + "(", ")"));
    }

    JavaMethod withParameterNames(List<String> names) {
        return new JavaMethod(name, returnType, parameterTypes, names, inlineQuery, declaredIn, origin);
    }

    private static String erasure(JavaType type) {
        return type.name().equals(JavaType.ARRAY) ? erasure(type.element()) + JavaType.ARRAY : type.name();
    }
}
