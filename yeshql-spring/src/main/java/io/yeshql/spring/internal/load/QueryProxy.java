package io.yeshql.spring.internal.load;

import io.yeshql.spring.internal.call.Invocation;
import io.yeshql.spring.internal.type.KotlinLanguage;
import io.yeshql.spring.internal.value.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Implements a query interface, generated or hand-written. */
public final class QueryProxy implements InvocationHandler {
    private static final Object[] NO_ARGUMENTS = {};

    /** A proxy class looks up all its methods in one initializer, which at some thousands outgrows 64 KB. */
    private static final int MANY_METHODS = 500;

    private final Map<Method, Invocation> methods;
    private final Map<Method, MethodHandle> defaults = new ConcurrentHashMap<>();
    private final String description;

    /**
     * A proxy passes the same {@link Method} object each time, and finding it by equality takes a twentieth of a small
     * in-memory call. Replaced whole; an entry that a race loses is added again.
     */
    private volatile IdentityHashMap<Method, Invocation> called = new IdentityHashMap<>(0);

    private QueryProxy(Map<Method, Invocation> methods, String description) {
        this.methods = methods;
        this.description = description;
    }

    public static Object create(QuerySource source, Map<Method, Invocation> methods) {
        Class<?> type = source.beanType();
        QueryProxy handler =
                new QueryProxy(KotlinCalls.adapt(methods), type.getSimpleName() + "[" + source.path() + "]");
        try {
            return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            if (type.getMethods().length > MANY_METHODS) {
                return LargeProxy.create(source, handler);
            }
            throw e;
        }
    }

    /** Has the JDK make the proxy's class. An instance would also initialize the application's classes that it names. */
    @SuppressWarnings("deprecation")
    static void prepare(QuerySource source) {
        Class<?> type = source.beanType();
        ReflectionUtils.getDeclaredMethods(Proxy.getProxyClass(type.getClassLoader(), type));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given) throws Throwable {
        @Nullable Object[] arguments = given == null ? NO_ARGUMENTS : given;
        Invocation invocation = called.get(method);
        if (invocation == null) {
            invocation = find(method);
        }
        return invocation != null ? invocation.invoke(arguments) : invokeOther(proxy, method, arguments);
    }

    private @Nullable Invocation find(Method method) {
        Invocation invocation = methods.get(method);
        // Whoever calls this handler without its proxy could bring new Method objects without end.
        if (invocation != null && called.size() < methods.size()) {
            IdentityHashMap<Method, Invocation> more = new IdentityHashMap<>(called);
            more.put(method, invocation);
            called = more;
        }
        return invocation;
    }

    private @Nullable Object invokeOther(Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
        if (method.isDefault()
                || defaults.containsKey(method)
                || KotlinLanguage.bodyOf(method).isPresent()) {
            return (Object) defaults.computeIfAbsent(method, QueryProxy::bodyOf).invokeExact(proxy, arguments);
        }
        if (ReflectionUtils.isEqualsMethod(method)) {
            return proxy == arguments[0];
        }
        if (ReflectionUtils.isHashCodeMethod(method)) {
            return System.identityHashCode(proxy);
        }
        if (ReflectionUtils.isToStringMethod(method)) {
            return description;
        }
        throw new IllegalStateException(method + " has no query");
    }

    /** {@link InvocationHandler#invokeDefault} would refuse an interface that is not public. */
    private static MethodHandle bodyOf(Method method) {
        Class<?> owner = method.getDeclaringClass();
        try {
            MethodHandle body = !method.isDefault()
                    ? Handles.of(KotlinLanguage.bodyOf(method).orElseThrow())
                    : MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                            .unreflectSpecial(method, owner)
                            .asFixedArity();
            return body.asType(body.type().generic()).asSpreader(Object[].class, method.getParameterCount());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("cannot call " + method + "; open its package to YeshQL", e);
        }
    }
}
