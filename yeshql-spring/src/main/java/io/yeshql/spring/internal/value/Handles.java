package io.yeshql.spring.internal.value;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Method handles for the application's classes, which need not be public. */
public final class Handles {
    private static final MethodType ONE_OBJECT = MethodType.methodType(Object.class, Object.class);

    private Handles() {}

    /** Calls a method or a constructor, or reads a field. */
    public static MethodHandle of(AccessibleObject member) {
        member.trySetAccessible();
        try {
            if (member instanceof Constructor<?> constructor) {
                return MethodHandles.lookup().unreflectConstructor(constructor).asFixedArity();
            }
            return member instanceof Method method
                    ? MethodHandles.lookup().unreflect(method).asFixedArity()
                    : MethodHandles.lookup().unreflectGetter((Field) member);
        } catch (IllegalAccessException e) {
            throw new ValueException("cannot use " + member + "; open its package to YeshQL", e);
        }
    }

    /** As {@code (Object)Object}. */
    public static MethodHandle function(AccessibleObject member) {
        return of(member).asType(ONE_OBJECT);
    }

    /** As {@code (Object)Object}. */
    public static MethodHandle calling(Function<Object, @Nullable Object> function) {
        try {
            return MethodHandles.publicLookup()
                    .findVirtual(Function.class, "apply", ONE_OBJECT)
                    .bindTo(function);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A static method of the class that made the lookup. */
    public static MethodHandle own(MethodHandles.Lookup lookup, String name, Class<?> result, Class<?>... arguments) {
        try {
            return lookup.findStatic(lookup.lookupClass(), name, MethodType.methodType(result, arguments));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static @Nullable Object apply(MethodHandle function, Object argument) {
        try {
            return (Object) function.invokeExact(argument);
        } catch (Throwable e) {
            ReflectionUtils.rethrowRuntimeException(e);
            throw new AssertionError(e);
        }
    }
}
