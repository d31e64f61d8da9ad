package io.yeshql.spring.internal.type;

import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.ValueException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;

/** A method or a field that gives an object one property after its construction. */
record PropertyWriter(String name, Style style, AccessibleObject member) {

    /** In the order of their use: whatever may make a copy comes first, so that the copy cannot lose the rest. */
    enum Style {
        WITHER,
        FLUENT,
        SETTER,
        FIELD
    }

    JavaType type(Reflected reflected, JavaType owner) {
        if (member instanceof Method method) {
            Parameter value = method.getParameters()[0];
            return reflected.typeOf(value.getAnnotatedType(), value, owner);
        }
        return reflected.typeOf(((Field) member).getAnnotatedType(), member, owner);
    }

    /** {@code (owner, value)owner}, giving the object to go on with. */
    MethodHandle handle(Class<?> owner) {
        MethodHandle compiled = member instanceof Field field ? setterOf(field) : Handles.of(member);
        MethodHandle write = KotlinLanguage.knows(((Member) member).getDeclaringClass())
                ? KotlinValues.writing(member, compiled)
                : compiled;
        Class<?> value = write.type().parameterType(1);
        Class<?> returned = write.type().returnType();
        if (returned.isAssignableFrom(owner) || owner.isAssignableFrom(returned)) {
            MethodHandle next = Structures.objectAfter(owner, (Method) member);
            return MethodHandles.foldArguments(
                            MethodHandles.dropArguments(next, 2, value),
                            write.asType(MethodType.methodType(Object.class, Object.class, value)))
                    .asType(MethodType.methodType(owner, owner, value));
        }
        return MethodHandles.foldArguments(
                MethodHandles.dropArguments(MethodHandles.identity(owner), 1, value),
                write.asType(MethodType.methodType(void.class, owner, value)));
    }

    private static MethodHandle setterOf(Field field) {
        field.trySetAccessible();
        try {
            return MethodHandles.lookup().unreflectSetter(field);
        } catch (IllegalAccessException e) {
            throw new ValueException("cannot use " + field + "; open its package to YeshQL", e);
        }
    }
}
