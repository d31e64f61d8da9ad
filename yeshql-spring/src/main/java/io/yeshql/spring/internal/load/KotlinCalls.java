package io.yeshql.spring.internal.load;

import io.yeshql.spring.internal.call.Invocation;
import io.yeshql.spring.internal.type.KotlinLanguage;
import io.yeshql.spring.internal.type.KotlinValues;
import io.yeshql.spring.internal.value.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;

/** Lets a Kotlin method call a plan, which takes value classes in their boxes and gives an {@code Optional}. */
final class KotlinCalls {
    private static final MethodType CONVERSION = MethodType.genericMethodType(1);

    private KotlinCalls() {}

    static Map<Method, Invocation> adapt(Map<Method, Invocation> methods) {
        if (!KotlinDetector.isKotlinPresent()) {
            return methods;
        }
        Map<Method, Invocation> adapted = new HashMap<>(methods);
        adapted.replaceAll((method, call) -> KotlinLanguage.knows(method.getDeclaringClass())
                ? withResult(method, withArguments(method, call))
                : call);
        return adapted;
    }

    private static Invocation withArguments(Method method, Invocation plain) {
        Invocation call = plain;
        Parameter[] parameters = method.getParameters();
        for (int i = 0; i < parameters.length; i++) {
            Optional<MethodHandle> box = KotlinValues.boxing(parameters[i]);
            if (box.isPresent()) {
                call = converting(i, box.get().asType(CONVERSION), call);
            }
        }
        return call;
    }

    /** On a copy, since an interceptor that retries passes the same array again. */
    private static Invocation converting(int position, MethodHandle conversion, Invocation call) {
        return arguments -> {
            @Nullable Object[] converted = arguments.clone();
            converted[position] = convert(conversion, arguments[position]);
            return call.invoke(converted);
        };
    }

    private static Invocation withResult(Method method, Invocation call) {
        Invocation nullable =
                new KotlinLanguage().hasOptionalResult(method) ? arguments -> orNull(call.invoke(arguments)) : call;
        return KotlinValues.unboxing(method)
                .map(unbox -> unbox.asType(CONVERSION))
                .<Invocation>map(unbox -> arguments -> convert(unbox, nullable.invoke(arguments)))
                .orElse(nullable);
    }

    /** A header that says {@code One} gives the value itself. */
    private static @Nullable Object orNull(@Nullable Object result) {
        return result instanceof Optional<?> maybe ? maybe.orElse(null) : result;
    }

    @SuppressWarnings("NullAway") // The conversions take null.
    private static @Nullable Object convert(MethodHandle conversion, @Nullable Object value) {
        return Handles.apply(conversion, value);
    }
}
