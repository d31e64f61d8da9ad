package io.yeshql.spring.internal.type;

import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.JavaType.Nullness;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KType;
import kotlin.reflect.KTypeProjection;
import org.jspecify.annotations.Nullable;

/** Gives a compiled type back what Kotlin erased from it: its nullness, and its value classes. */
record KotlinTypes(Function<Class<?>, String> naming) {

    JavaType of(AnnotatedElement declaration, JavaType compiled) {
        return KotlinMembers.typeOf(declaration)
                .map(declared -> restore(declared, compiled))
                .orElse(compiled);
    }

    JavaType supertypeOf(Class<?> type, JavaType compiled) {
        return JvmClassMappingKt.getKotlinClass(type).getSupertypes().stream()
                .filter(parent -> parent.getClassifier() instanceof KClass<?> named
                        && compiled.is(JvmClassMappingKt.getJavaClass(named)))
                .findFirst()
                .map(parent -> restore(parent, compiled))
                .orElse(compiled);
    }

    /** The one property of a value class. */
    JavaType contentOf(Class<?> valueClass, JavaType use) {
        KType content = KotlinValues.propertyOf(valueClass).getType();
        int variable =
                JvmClassMappingKt.getKotlinClass(valueClass).getTypeParameters().indexOf(content.getClassifier());
        return variable >= 0 && variable < use.arguments().size()
                ? restore(content, use.arguments().get(variable))
                : convert(content);
    }

    private JavaType restore(KType declared, JavaType compiled) {
        if (!(declared.getClassifier() instanceof KClass<?> named)) {
            return declared.isMarkedNullable() ? compiled.with(Nullness.NULLABLE) : compiled;
        }
        if (named.isValue() && !compiled.is(JvmClassMappingKt.getJavaClass(named))) {
            return convert(declared);
        }
        List<JavaType> arguments = new ArrayList<>(compiled.arguments());
        for (int i = 0; i < Math.min(arguments.size(), declared.getArguments().size()); i++) {
            KType argument = declared.getArguments().get(i).getType();
            if (argument != null) {
                arguments.set(i, restore(argument, arguments.get(i)));
            }
        }
        return new JavaType(compiled.name(), List.copyOf(arguments), nullnessOf(declared), compiled.json());
    }

    private JavaType convert(@Nullable KType declared) {
        if (declared == null || !(declared.getClassifier() instanceof KClass<?> named)) {
            return JavaType.UNKNOWN;
        }
        Class<?> type = JvmClassMappingKt.getJavaObjectType(named);
        List<JavaType> arguments = declared.getArguments().stream()
                .map(KTypeProjection::getType)
                .map(this::convert)
                .toList();
        if (type.isArray()) {
            return arguments.isEmpty()
                    ? JavaType.of(type).with(nullnessOf(declared))
                    : new JavaType(JavaType.ARRAY, arguments, nullnessOf(declared));
        }
        return new JavaType(naming.apply(type), arguments, nullnessOf(declared));
    }

    /** Only its text shows a type that was inferred from Java, and whose nullness Kotlin does not know. */
    private static Nullness nullnessOf(KType declared) {
        if (declared.isMarkedNullable()) {
            return Nullness.NULLABLE;
        }
        return declared.toString().endsWith("!") ? Nullness.UNSPECIFIED : Nullness.NON_NULL;
    }
}
