package io.yeshql.spring.internal.boot;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;

/**
 * Opens a type to reflection, with every type that a row can be built from or a parameter's path can reach. Which
 * members a query uses is known only with a database, so all that it could use are registered.
 */
final class TypeHints {
    private final ReflectionHints hints;
    private final Set<Type> seen = new HashSet<>();

    TypeHints(ReflectionHints hints) {
        this.hints = hints;
    }

    void add(@Nullable Type type) {
        if (type == null || !seen.add(type)) {
            return;
        }
        if (type instanceof Class<?> plain) {
            addClass(plain);
        } else if (type instanceof ParameterizedType generic) {
            add(generic.getRawType());
            addAll(generic.getActualTypeArguments());
        } else if (type instanceof GenericArrayType array) {
            add(array.getGenericComponentType());
        } else if (type instanceof WildcardType wildcard) {
            addAll(wildcard.getUpperBounds());
        } else if (type instanceof TypeVariable<?> variable) {
            addAll(variable.getBounds());
        }
    }

    private void addAll(Type[] types) {
        Arrays.stream(types).forEach(this::add);
    }

    private void addClass(Class<?> type) {
        if (type.isPrimitive() || type == Object.class || type.getCanonicalName() == null) {
            return;
        }
        if (type.isArray()) {
            hints.registerType(type);
            add(type.getComponentType());
        } else if (type.getName().startsWith("java.")) {
            // A path may end in the JDK, as :period.start.year does, but is not followed through it.
            hints.registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
        } else {
            try {
                addMembers(type);
            } catch (NoClassDefFoundError | TypeNotPresentException unlinked) {
                // It needs an optional library that is absent, so no query can be using it.
            }
        }
    }

    private void addMembers(Class<?> type) {
        hints.registerType(
                type,
                MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                MemberCategory.INVOKE_DECLARED_METHODS,
                MemberCategory.INVOKE_PUBLIC_METHODS);
        // For Json T: this knows Jackson's annotations.
        new BindingReflectionHintsRegistrar().registerReflectionHints(hints, type);
        add(type.getGenericSuperclass());
        addAll(type.getGenericInterfaces());
        for (Field field : type.getFields()) {
            hints.registerField(field);
            add(field.getGenericType());
        }
        for (Executable constructor : type.getDeclaredConstructors()) {
            addAll(constructor.getGenericParameterTypes());
        }
        for (Method method : type.getMethods()) {
            if (!method.getDeclaringClass().getName().startsWith("java.")) {
                add(method.getGenericReturnType());
                addAll(method.getGenericParameterTypes());
            }
        }
    }
}
