package io.yeshql.spring.internal.dialect.mariadb;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** A value for each physical connection, whichever pool or proxy wraps it, for as long as it lives. Reading takes no lock. */
final class ByConnection<V> {
    private static final List<Class<?>> DRIVERS = Stream.of(ConnectorJ.CONNECTION, "org.mariadb.jdbc.Connection")
            .filter(name -> ClassUtils.isPresent(name, null))
            .<Class<?>>map(name -> ClassUtils.resolveClassName(name, null))
            .toList();

    private final Map<Key, V> values = new ConcurrentHashMap<>();
    private final ReferenceQueue<Object> gone = new ReferenceQueue<>();

    @Nullable
    V get(Connection connection) throws SQLException {
        return values.isEmpty() ? null : values.get(new Key(physical(connection), null));
    }

    /** Gives what takes the value out again. */
    Runnable put(Connection connection, V value) throws SQLException {
        for (Reference<?> key = gone.poll(); key != null; key = gone.poll()) {
            values.remove(key);
        }
        Key key = new Key(physical(connection), gone);
        values.put(key, value);
        return () -> values.remove(key, value);
    }

    /** A wrapper that hides the driver stands for a connection of its own. */
    private static Object physical(Connection connection) throws SQLException {
        for (Class<?> driver : DRIVERS) {
            if (connection.isWrapperFor(driver)) {
                return connection.unwrap(driver);
            }
        }
        return connection;
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object connection, @Nullable ReferenceQueue<Object> gone) {
            super(connection, gone);
            hash = System.identityHashCode(connection);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object connection = get();
            return other == this || (other instanceof Key key && connection != null && key.refersTo(connection));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
