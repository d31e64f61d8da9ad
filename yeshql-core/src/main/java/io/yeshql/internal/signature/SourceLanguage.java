package io.yeshql.internal.signature;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * What a class's source said, where Java's reflection does not tell it. The defaults are Java's, and the engine provides
 * Kotlin's as a service. A type comes back with its classes named by {@code naming}.
 */
public interface SourceLanguage {

    /** An application without Kotlin does not search for the service. */
    static SourceLanguage find() {
        ClassLoader loader = SourceLanguage.class.getClassLoader();
        try {
            Class.forName("kotlin.Metadata", false, loader);
        } catch (ClassNotFoundException absent) {
            return new SourceLanguage() {};
        }
        return ServiceLoader.load(SourceLanguage.class, loader).findFirst().orElseGet(() -> new SourceLanguage() {});
    }

    /** The type of a method's result, a parameter, a field or a record component. */
    default JavaType typeOf(AnnotatedElement declaration, JavaType compiled, Function<Class<?>, String> naming) {
        return compiled;
    }

    default JavaType supertypeOf(Class<?> type, JavaType compiled, Function<Class<?>, String> naming) {
        return compiled;
    }

    default String nameOf(Method method) {
        return method.getName();
    }

    default Optional<List<String>> parameterNames(Method method) {
        return Optional.empty();
    }

    /** Whether a method that is compiled as abstract has a body elsewhere. */
    default boolean hasBody(Method method) {
        return false;
    }

    /** Whether its nullable result stands where Java would have an {@code Optional}. */
    default boolean hasOptionalResult(Method method) {
        return false;
    }
}
