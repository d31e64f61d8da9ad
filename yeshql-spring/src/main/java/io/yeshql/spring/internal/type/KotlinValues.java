package io.yeshql.spring.internal.type;

import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.ValueType;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KParameter;
import kotlin.reflect.KType;
import kotlin.reflect.full.KClasses;
import org.springframework.util.ReflectionUtils;

/**
 * Value classes. The engine holds each in its box, like a record of one component. Kotlin's signatures mostly have the
 * bare content, so a value is converted where it crosses one.
 */
public final class KotlinValues {

    private KotlinValues() {}

    static KParameter propertyOf(Class<?> valueClass) {
        return Objects.requireNonNull(KClasses.getPrimaryConstructor(JvmClassMappingKt.getKotlinClass(valueClass)))
                .getParameters()
                .get(0);
    }

    /** Its factory runs the class's {@code init} block, which boxing alone would not. */
    static Structure structureOf(Class<?> type, TypeUse use, Reflected reflected) {
        KParameter property = propertyOf(type);
        String name = String.valueOf(property.getName());
        JavaType content = new KotlinTypes(reflected::remember).contentOf(type, use.java());
        return new Structure(
                type.getSimpleName(), type, List.of(new Structure.Member(name, use.member(name, 0, content))), () -> {
                    Class<?> bare = bareOf(type);
                    MethodHandle make = MethodHandles.filterReturnValue(
                            handle(type, "constructor-impl", bare), handle(type, "box-impl", bare));
                    return MethodHandles.filterArguments(make, 0, toCompiled(property.getType(), bare));
                });
    }

    static ValueType wrapped(Class<?> type, Structure box, ValueType content) {
        MethodType function = MethodType.genericMethodType(1);
        MethodHandle unwrap = MethodHandles.filterReturnValue(
                handle(type, "unbox-impl"), fromCompiled(propertyOf(type).getType(), bareOf(type)));
        return new ValueType.Wrapped(type, content, box.factory().get().asType(function), unwrap.asType(function));
    }

    /** Makes a getter or a field's getter give a box. */
    static MethodHandle reading(AnnotatedElement member, MethodHandle getter) {
        return boxing(member)
                .map(box -> MethodHandles.filterReturnValue(getter, box))
                .orElse(getter);
    }

    /** Makes a setter or a field's setter take a box. */
    static MethodHandle writing(AnnotatedElement member, MethodHandle setter) {
        return unboxing(member instanceof Method method ? method.getParameters()[0] : member)
                .map(unbox -> MethodHandles.filterArguments(setter, 1, unbox))
                .orElse(setter);
    }

    /** From the engine's value to what a parameter, a field or a method's result holds; empty if they are the same. */
    public static Optional<MethodHandle> unboxing(AnnotatedElement declaration) {
        return bareDeclaration(declaration).map(type -> toCompiled(type, compiledClass(declaration)));
    }

    /** The other way. */
    public static Optional<MethodHandle> boxing(AnnotatedElement declaration) {
        return bareDeclaration(declaration).map(type -> fromCompiled(type, compiledClass(declaration)));
    }

    private static Optional<KType> bareDeclaration(AnnotatedElement declaration) {
        return KotlinMembers.typeOf(declaration)
                .filter(type -> bareIn(type, compiledClass(declaration)).isPresent());
    }

    private static Class<?> compiledClass(AnnotatedElement declaration) {
        if (declaration instanceof Parameter parameter) {
            return parameter.getType();
        }
        return declaration instanceof Method method ? method.getReturnType() : ((Field) declaration).getType();
    }

    static MethodHandle toCompiled(KType declared, Class<?> compiled) {
        return bareIn(declared, compiled)
                .map(type -> passingNull(handle(type, "unbox-impl"), declared))
                .orElseGet(() -> MethodHandles.identity(compiled));
    }

    private static MethodHandle fromCompiled(KType declared, Class<?> compiled) {
        return bareIn(declared, compiled)
                .map(type -> passingNull(handle(type, "box-impl", bareOf(type)), declared))
                .orElseGet(() -> MethodHandles.identity(compiled));
    }

    /** The value class, if the declared type is one and is compiled without its box. */
    private static Optional<Class<?>> bareIn(KType declared, Class<?> compiled) {
        return declared.getClassifier() instanceof KClass<?> named && named.isValue()
                ? Optional.<Class<?>>of(JvmClassMappingKt.getJavaClass(named)).filter(type -> type != compiled)
                : Optional.empty();
    }

    private static MethodHandle passingNull(MethodHandle conversion, KType declared) {
        if (!declared.isMarkedNullable()) {
            return conversion;
        }
        MethodHandle isNull = Handles.of(
                        Objects.requireNonNull(ReflectionUtils.findMethod(Objects.class, "isNull", Object.class)))
                .asType(MethodType.methodType(boolean.class, conversion.type().parameterType(0)));
        return MethodHandles.guardWithTest(isNull, MethodHandles.empty(conversion.type()), conversion);
    }

    private static Class<?> bareOf(Class<?> type) {
        return handle(type, "unbox-impl").type().returnType();
    }

    private static MethodHandle handle(Class<?> type, String name, Class<?>... parameters) {
        return Handles.of(Objects.requireNonNull(ReflectionUtils.findMethod(type, name, parameters), name));
    }
}
