package io.yeshql.spring.internal.type;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KFunction;
import kotlin.reflect.KMutableProperty;
import kotlin.reflect.KParameter;
import kotlin.reflect.KProperty;
import kotlin.reflect.KType;
import kotlin.reflect.full.KClasses;
import kotlin.reflect.jvm.ReflectJvmMapping;

/** Finds the Kotlin declaration of what Java's reflection shows. What the compiler made up has none. */
final class KotlinMembers {

    private KotlinMembers() {}

    /** Of a method's result, a parameter or a field. */
    static Optional<KType> typeOf(AnnotatedElement declaration) {
        if (declaration instanceof Parameter parameter) {
            Executable owner = parameter.getDeclaringExecutable();
            int position = List.of(owner.getParameters()).indexOf(parameter);
            return functionOf(owner)
                    .flatMap(function ->
                            parametersOf(function).stream().skip(position).findFirst())
                    .map(KParameter::getType)
                    .or(() -> typeOfProperty(
                            owner,
                            property -> property instanceof KMutableProperty<?> variable
                                    && owner.equals(ReflectJvmMapping.getJavaSetter(variable))));
        }
        if (declaration instanceof Method method) {
            return functionOf(method)
                    .map(KFunction::getReturnType)
                    .or(() -> typeOfProperty(method, each -> method.equals(ReflectJvmMapping.getJavaGetter(each))));
        }
        return declaration instanceof Field field
                ? typeOfProperty(field, each -> field.equals(ReflectJvmMapping.getJavaField(each)))
                : Optional.empty();
    }

    static boolean returnsNullable(Method method) {
        return typeOf(method).filter(KType::isMarkedNullable).isPresent();
    }

    static Optional<List<String>> parameterNames(Executable executable) {
        return functionOf(executable)
                .map(function -> parametersOf(function).stream()
                        .map(parameter -> Objects.requireNonNullElse(parameter.getName(), "this"))
                        .toList());
    }

    /** Parallel to the JVM's. */
    static List<KParameter> parametersOf(KFunction<?> function) {
        return function.getParameters().stream()
                .filter(parameter -> parameter.getKind() != KParameter.Kind.INSTANCE)
                .toList();
    }

    /** None for one that suspends, since its signature on the JVM is another. */
    static Optional<KFunction<?>> functionOf(Executable executable) {
        var owner = JvmClassMappingKt.getKotlinClass(executable.getDeclaringClass());
        if (executable instanceof Method method) {
            String name = KotlinLanguage.sourceName(method);
            return KClasses.getDeclaredFunctions(owner).stream()
                    .filter(each -> each.getName().equals(name) && !each.isSuspend())
                    .filter(each -> method.equals(ReflectJvmMapping.getJavaMethod(each)))
                    .findFirst();
        }
        for (KFunction<?> each : owner.getConstructors()) {
            if (constructorOf(each).filter(executable::equals).isPresent()) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    /** One that takes a value class is private, behind a synthetic one with a further argument. */
    static Optional<Constructor<?>> constructorOf(KFunction<?> function) {
        Constructor<?> found = ReflectJvmMapping.getJavaConstructor(function);
        if (found == null || !found.isSynthetic()) {
            return Optional.ofNullable(found);
        }
        Class<?>[] parameters = Arrays.copyOf(found.getParameterTypes(), found.getParameterCount() - 1);
        return Arrays.stream(found.getDeclaringClass().getDeclaredConstructors())
                .filter(each -> Arrays.equals(each.getParameterTypes(), parameters))
                .findFirst();
    }

    private static Optional<KType> typeOfProperty(Member member, Predicate<KProperty<?>> has) {
        return KClasses.getDeclaredMemberProperties(JvmClassMappingKt.getKotlinClass(member.getDeclaringClass()))
                .stream()
                .filter(has)
                .findFirst()
                .map(KProperty::getReturnType);
    }
}
