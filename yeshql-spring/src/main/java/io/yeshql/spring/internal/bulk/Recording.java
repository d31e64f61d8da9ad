package io.yeshql.spring.internal.bulk;

import io.yeshql.spring.internal.plan.SentValue;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a binder made to set one value, to be made again on another statement and at another index. It stands
 * in for a value that the caller could change while it waits, or whose size only its binder knows.
 */
public final class Recording {

    private final List<Method> setters = new ArrayList<>(1);
    private final List<@Nullable Object[]> arguments = new ArrayList<>(1);
    private long size;

    private Recording() {}

    /** What the binder gave its only setter; null for SQL's NULL. */
    public @Nullable Object value() {
        return setters.get(0).getName().equals("setNull") ? null : arguments.get(0)[1];
    }

    boolean isEmpty() {
        return setters.isEmpty();
    }

    /** In characters or bytes. */
    long size() {
        return size;
    }

    void replay(PreparedStatement statement, int shift) throws SQLException {
        for (int i = 0; i < setters.size(); i++) {
            @Nullable Object[] shifted = arguments.get(i).clone();
            shifted[0] = (Integer) Objects.requireNonNull(shifted[0]) + shift;
            call(statement, setters.get(i), shifted);
        }
    }

    @SuppressWarnings("JavaUtilDate")
    private @Nullable Object kept(@Nullable Object value) {
        if (value instanceof byte[] bytes) {
            size += bytes.length;
            return bytes.clone();
        }
        if (value instanceof Object[] elements) {
            @Nullable Object[] copy = elements.clone();
            for (int i = 0; i < copy.length; i++) {
                copy[i] = kept(copy[i]);
            }
            return copy;
        }
        boolean unread = value instanceof InputStream
                || value instanceof Reader
                || value instanceof Blob
                || value instanceof Clob;
        // A driver's own objects, such as its arrays, print as the text that is sent.
        size += unread ? Integer.MAX_VALUE : String.valueOf(value).length();
        return value instanceof Date date ? date.clone() : value;
    }

    private static @Nullable Object call(
            PreparedStatement statement, Method method, @Nullable Object @Nullable [] given) throws SQLException {
        try {
            return method.invoke(statement, given);
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof SQLException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    /** Plays a statement to binders. What they ask of it, the real one answers. */
    static final class Recorder implements InvocationHandler {

        private final PreparedStatement real;
        private final PreparedStatement standIn;
        private Recording current = new Recording();

        Recorder(PreparedStatement real) {
            this.real = real;
            this.standIn = (PreparedStatement) Proxy.newProxyInstance(
                    Recording.class.getClassLoader(), new Class<?>[] {PreparedStatement.class}, this);
        }

        Recording record(SentValue placeholder, int index, @Nullable Object value) throws SQLException {
            current = new Recording();
            placeholder.bind(standIn, index, value);
            return current;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
                throws SQLException {
            if (given == null || given.length < 2 || !method.getName().startsWith("set")) {
                return call(real, method, given);
            }
            given[1] = current.kept(given[1]);
            current.setters.add(method);
            current.arguments.add(given);
            return null;
        }
    }
}
