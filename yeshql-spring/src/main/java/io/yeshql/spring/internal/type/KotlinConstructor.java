package io.yeshql.spring.internal.type;

import io.yeshql.spring.internal.value.Handles;
import io.yeshql.spring.internal.value.ValueException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.KVisibility;

/** A constructor as Kotlin declares it, whose arguments may have default values. */
final class KotlinConstructor {
    private final Constructor<?> compiled;
    private final List<KParameter> parameters;
    private final boolean isPublic;

    private KotlinConstructor(Constructor<?> compiled, KFunction<?> declared) {
        this.compiled = compiled;
        this.parameters = declared.getParameters();
        this.isPublic = declared.getVisibility() == KVisibility.PUBLIC;
    }

    /** Those with arguments, the longest first. One that is not public counts if no public one has arguments. */
    static List<KotlinConstructor> of(Class<?> type) {
        List<KotlinConstructor> all = new ArrayList<>();
        for (KFunction<?> declared : JvmClassMappingKt.getKotlinClass(type).getConstructors()) {
            KotlinMembers.constructorOf(declared)
                    .filter(compiled -> compiled.getParameterCount() > 0)
                    .filter(compiled -> compiled.getParameterCount()
                            == declared.getParameters().size())
                    .ifPresent(compiled -> all.add(new KotlinConstructor(compiled, declared)));
        }
        if (all.stream().anyMatch(each -> each.isPublic)) {
            all.removeIf(each -> !each.isPublic);
        }
        all.sort(Comparator.comparingInt(each -> -each.parameters.size()));
        return all;
    }

    /** The compiler adds an empty one where every argument has a default value, which does not make the class a bean. */
    static boolean isDeclared(Constructor<?> compiled) {
        return KotlinMembers.functionOf(compiled).isPresent();
    }

    Constructor<?> compiled() {
        return compiled;
    }

    String[] names() {
        return parameters.stream().map(KParameter::getName).toArray(String[]::new);
    }

    boolean hasDefault(int position) {
        return parameters.get(position).isOptional();
    }

    /** Takes the given arguments in their order, with value classes in their boxes. */
    MethodHandle handle(IntPredicate given) {
        int count = parameters.size();
        MethodHandle handle = IntStream.range(0, count).allMatch(given) ? Handles.of(compiled) : withDefaults(given);
        for (int i = count - 1; i >= 0; i--) {
            Class<?> type = handle.type().parameterType(i);
            handle = MethodHandles.collectArguments(
                    handle,
                    i,
                    given.test(i)
                            ? KotlinValues.toCompiled(parameters.get(i).getType(), type)
                            : MethodHandles.zero(type));
        }
        return handle;
    }

    /** Its synthetic twin ends in a bit for each argument that is left out, and a marker that is always null. */
    private MethodHandle withDefaults(IntPredicate given) {
        int count = parameters.size();
        int[] masks = new int[(count + Integer.SIZE - 1) / Integer.SIZE];
        IntStream.range(0, count)
                .filter(given.negate())
                .forEach(i -> masks[i / Integer.SIZE] |= 1 << (i % Integer.SIZE));
        Constructor<?> twin = Arrays.stream(compiled.getDeclaringClass().getDeclaredConstructors())
                .filter(each -> each.isSynthetic() && each.getParameterCount() == count + masks.length + 1)
                .filter(each -> IntStream.range(0, count + masks.length)
                        .allMatch(i -> fitsTwin(i, each.getParameterTypes()[i])))
                .findFirst()
                .orElseThrow(() -> new ValueException("cannot use the default values of " + compiled));
        return MethodHandles.insertArguments(
                Handles.of(twin),
                count,
                Arrays.copyOf(Arrays.stream(masks).boxed().toArray(), masks.length + 1));
    }

    private boolean fitsTwin(int position, Class<?> type) {
        return position >= parameters.size()
                ? type == int.class
                : type == compiled.getParameterTypes()[position]
                        || (parameters.get(position).getType().getClassifier() instanceof KClass<?> named
                                && named.isValue()
                                && JvmClassMappingKt.getJavaClass(named) == type);
    }
}
