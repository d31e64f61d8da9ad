package io.yeshql.internal.describe;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.SQLException;
import java.sql.Wrapper;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reaches what a driver offers beyond JDBC. This module is compiled against no driver. */
public final class Extensions {

    /** By name, since verification calls the same few for every column. */
    private static final ClassValue<Map<String, Method>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Extensions() {}

    /** The driver's own object behind any wrappers, if it is of the named type. */
    public static Optional<Object> unwrap(Wrapper wrapper, String typeName) throws SQLException {
        Class<?> type = find(typeName, wrapper.getClass().getClassLoader())
                .or(() -> find(typeName, Thread.currentThread().getContextClassLoader()))
                .orElse(null);
        return type != null && wrapper.isWrapperFor(type) ? Optional.of(wrapper.unwrap(type)) : Optional.empty();
    }

    private static Optional<Class<?>> find(String typeName, @Nullable ClassLoader loader) {
        try {
            return Optional.of(Class.forName(typeName, false, loader));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    /** What a getter returns; empty if that is null or there is no such getter. */
    public static Optional<Object> get(Object target, String getter) {
        try {
            return Optional.ofNullable(target.getClass().getMethod(getter).invoke(target));
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    public static Object call(Object target, String method, Class<?> parameter, Object argument) throws SQLException {
        try {
            Map<String, Method> known = METHODS.get(target.getClass());
            Method found = known.get(method);
            if (found == null) {
                found = target.getClass().getMethod(method, parameter);
                known.put(method, found);
            }
            return found.invoke(target, argument);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof SQLException failure ? failure : new SQLException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new SQLException("this version of the driver has no " + method, e);
        }
    }
}
