package io.yeshql.spring.internal.type;

import io.yeshql.internal.signature.JavaType;
import io.yeshql.internal.signature.SourceLanguage;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.KotlinDetector;
import org.springframework.util.ReflectionUtils;

/** Kotlin. This class loads without Kotlin's libraries, and reaches those that need them only past {@link #knows}. */
public final class KotlinLanguage implements SourceLanguage {
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    /** Whether it is a Kotlin class whose declarations can be read. */
    public static boolean knows(Class<?> type) {
        if (!KotlinDetector.isKotlinPresent() || !KotlinDetector.isKotlinType(type)) {
            return false;
        }
        if (!KotlinDetector.isKotlinReflectPresent() && !WARNED.getAndSet(true)) {
            LogFactory.getLog(KotlinLanguage.class)
                    .warn(type.getName() + " is written in Kotlin, but kotlin-reflect is not on the class path. Add it,"
                            + " or YeshQL sees no nullness, default values or value classes.");
        }
        return KotlinDetector.isKotlinReflectPresent();
    }

    static boolean isValueClass(Class<?> type) {
        return knows(type) && KotlinDetector.isInlineClass(type);
    }

    /** A value class that stands for its content, as Kotlin's own do not: a {@code Duration} packs its unit in too. */
    static boolean isWrapper(Class<?> type) {
        return isValueClass(type) && !type.getName().startsWith("kotlin.");
    }

    /** Without the hash that Kotlin appends, after a hyphen, where a signature has a value class. */
    static String sourceName(Method method) {
        int hash = method.getName().indexOf('-');
        return hash < 0 ? method.getName() : method.getName().substring(0, hash);
    }

    /** Where Kotlin puts the body of an interface's method, unless it compiles to the JVM's default methods. */
    public static Optional<Method> bodyOf(Method method) {
        Class<?> owner = method.getDeclaringClass();
        if (!Modifier.isAbstract(method.getModifiers()) || !KotlinDetector.isKotlinType(owner)) {
            return Optional.empty();
        }
        List<Class<?>> parameters = new ArrayList<>(List.of(method.getParameterTypes()));
        parameters.add(0, owner);
        for (Class<?> nested : owner.getDeclaredClasses()) {
            if (nested.getSimpleName().equals("DefaultImpls")) {
                return Optional.ofNullable(
                        ReflectionUtils.findMethod(nested, method.getName(), parameters.toArray(Class<?>[]::new)));
            }
        }
        return Optional.empty();
    }

    @Override
    public JavaType typeOf(AnnotatedElement declaration, JavaType compiled, Function<Class<?>, String> naming) {
        AnnotatedElement declared = declaration instanceof RecordComponent part ? part.getAccessor() : declaration;
        Object member = declared instanceof Parameter parameter ? parameter.getDeclaringExecutable() : declared;
        return member instanceof Member owned && knows(owned.getDeclaringClass())
                ? new KotlinTypes(naming).of(declared, compiled)
                : compiled;
    }

    @Override
    public JavaType supertypeOf(Class<?> type, JavaType compiled, Function<Class<?>, String> naming) {
        return !compiled.arguments().isEmpty() && knows(type)
                ? new KotlinTypes(naming).supertypeOf(type, compiled)
                : compiled;
    }

    @Override
    public String nameOf(Method method) {
        return knows(method.getDeclaringClass()) ? sourceName(method) : method.getName();
    }

    @Override
    public Optional<List<String>> parameterNames(Method method) {
        return knows(method.getDeclaringClass()) ? KotlinMembers.parameterNames(method) : Optional.empty();
    }

    @Override
    public boolean hasBody(Method method) {
        return bodyOf(method).isPresent();
    }

    @Override
    public boolean hasOptionalResult(Method method) {
        return knows(method.getDeclaringClass())
                && method.getReturnType() != Optional.class
                && KotlinMembers.returnsNullable(method);
    }
}
