package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** A real database behind a wrapper that passes everything on, but unwraps to nothing and lacks the optional methods. */
class WrappersTest {

    @ParameterizedTest
    @EnumSource
    void callsNeedNeitherTheDriversClassesNorItsLargeCounts(TestDatabase kind) {
        Instant at = Instant.parse("2024-03-10T02:30:00Z");
        try (Scratch database = kind.create()) {
            database.pool().setMaximumPoolSize(1);
            database.execute("CREATE TABLE t (name varchar(9) NOT NULL, at "
                    + (kind.isMysqlFamily() ? "datetime" : "timestamp") + " NOT NULL)");
            try (Started application = Started.on(hidden(DataSource.class, database.pool()), """
                    -- name:add
                    -- :at :: Instant
                    INSERT INTO t VALUES (:name, :at);
                    -- name:times :: Stream Instant
                    SELECT at FROM t WHERE :name IS NULL OR lower(name) = lower(:name);
                    """)) {
                if (kind == TestDatabase.POSTGRESQL) {
                    assertThat(new JdbcTemplate(database.pool())
                                    .queryForList("SELECT name FROM pg_prepared_statements"))
                            .isEmpty();
                }
                assertThat(application.call("add", Map.of("name", "Ada", "at", at)))
                        .isEqualTo(1);
                assertThat(((Stream<?>) application.call("times", Map.of("name", "ADA"))).toList())
                        .isEqualTo(List.of(at));
            }
        }
    }

    private static <T> T hidden(Class<T> type, Object target) {
        return type.cast(Proxy.newProxyInstance(
                WrappersTest.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    String name = method.getName();
                    if (name.equals("isWrapperFor")) {
                        return false;
                    }
                    if (name.equals("unwrap")) {
                        throw new SQLException("not a wrapper");
                    }
                    if (name.contains("Large")) {
                        throw new UnsupportedOperationException(name);
                    }
                    try {
                        Object result = method.invoke(target, arguments);
                        Class<?> returned = method.getReturnType();
                        return result != null && java.sql.Wrapper.class.isAssignableFrom(returned)
                                ? hidden(returned, result)
                                : result;
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                }));
    }
}
