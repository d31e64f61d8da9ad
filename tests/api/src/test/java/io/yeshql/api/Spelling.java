package io.yeshql.api;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Types and annotations as text, as seen from inside one top-level type. The JDK's own text differs between versions. */
record Spelling(Class<?> host) {

    static <T> String list(T[] items, Function<T, String> spell) {
        return Arrays.stream(items).map(spell).collect(Collectors.joining(", "));
    }

    String type(AnnotatedType type) {
        String marks = Arrays.stream(type.getAnnotations())
                .map(mark -> annotation(mark) + " ")
                .sorted()
                .collect(Collectors.joining());
        if (type instanceof AnnotatedArrayType array) {
            return type(array.getAnnotatedGenericComponentType()) + (marks.isEmpty() ? "" : " " + marks) + "[]";
        }
        if (type instanceof AnnotatedParameterizedType generic) {
            return marks
                    + name(((ParameterizedType) type.getType()).getRawType().getTypeName()) + "<"
                    + list(generic.getAnnotatedActualTypeArguments(), this::type) + ">";
        }
        if (type instanceof AnnotatedWildcardType wildcard) {
            AnnotatedType[] lower = wildcard.getAnnotatedLowerBounds();
            return marks
                    + (lower.length > 0
                            ? "? super " + type(lower[0])
                            : "? extends " + list(wildcard.getAnnotatedUpperBounds(), this::type));
        }
        return marks + name(type.getType().getTypeName());
    }

    String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : "<"
                        + list(
                                variables,
                                each -> each.getName() + " extends " + list(each.getAnnotatedBounds(), this::type))
                        + "> ";
    }

    /** Leaves out the values that are the default, so that an annotation may gain elements. */
    String annotation(Annotation annotation) {
        TreeSet<String> values = new TreeSet<>();
        for (var element : annotation.annotationType().getDeclaredMethods()) {
            Object value = ReflectionUtils.invokeMethod(element, annotation);
            if (!Objects.deepEquals(value, element.getDefaultValue())) {
                values.add(element.getName() + "=" + ObjectUtils.nullSafeToString(value));
            }
        }
        return "@" + name(annotation.annotationType().getName())
                + (values.isEmpty() ? "" : "(" + String.join(", ", values) + ")");
    }

    private String name(String name) {
        return name.replace(host.getName() + "$", "$")
                .replaceFirst("^(java\\.lang|java\\.util|org\\.jspecify\\.annotations)\\.(?=[A-Z])", "");
    }
}
