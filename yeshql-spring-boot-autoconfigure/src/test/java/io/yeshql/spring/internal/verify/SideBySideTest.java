package io.yeshql.spring.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.metrics.IMetricsTracker;
import io.yeshql.spring.TestApplication;
import io.yeshql.spring.internal.load.Catalog;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;

class SideBySideTest {
    private static final String USERS = "CREATE TABLE users (id BIGINT NOT NULL)";
    private static final int QUERIES = 200;

    @TempDir
    Path folder;

    private final AtomicInteger mostInUse = new AtomicInteger();

    @ParameterizedTest
    @EnumSource
    void everyFaultIsReportedInTheOrderOfTheFile(TestDatabase kind) throws SQLException {
        try (Scratch database = kind.create().execute(USERS)) {
            fill(database.pool(), 4);
            application(database.pool(), 20)
                    .run(context -> assertThat(TestApplication.failureOf(context))
                            .containsSubsequence(IntStream.rangeClosed(1, QUERIES / 20)
                                    .mapToObj(i -> "query 'q" + i * 20 + "'")
                                    .toList())
                            .doesNotContain("query 'q21'"));
            assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(thread -> thread.getName().startsWith("yeshql-verify"));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 2", "5, 4"})
    void aPoolKeepsAConnectionToSpare(int size, int used) throws SQLException {
        try (Scratch database = TestDatabase.H2.create()) {
            HikariDataSource pool = database.pool();
            pool.setMetricsTrackerFactory((name, statistics) -> new IMetricsTracker() {
                @Override
                public void recordConnectionAcquiredNanos(long nanos) {
                    mostInUse.accumulateAndGet(pool.getHikariPoolMXBean().getActiveConnections(), Math::max);
                }
            });
            fill(pool, size);
            database.execute(USERS);
            mostInUse.set(0);
            application(pool, 0).run(context -> {
                assertAllVerified(context);
                assertThat(mostInUse).hasValue(used);
                assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
            });
        }
    }

    @Test
    void aDatabaseThatOnlyTheFirstConnectionSeesIsVerified() throws SQLException {
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl("jdbc:h2:mem:");
            fill(pool, 4);
            new JdbcTemplate(pool).execute(USERS);
            application(pool, 0).run(SideBySideTest::assertAllVerified);
        }
    }

    @Test
    void aDataSourceThatRoutesByThreadIsAskedOnTheCallersThread() throws SQLException {
        try (Scratch database = TestDatabase.H2.create().execute(USERS)) {
            fill(database.pool(), 4);
            Thread caller = Thread.currentThread();
            AbstractRoutingDataSource routing = new AbstractRoutingDataSource() {
                @Override
                protected Object determineCurrentLookupKey() {
                    return Thread.currentThread().equals(caller);
                }
            };
            routing.setTargetDataSources(Map.of(true, database.pool()));
            application(routing, 0).run(SideBySideTest::assertAllVerified);
        }
    }

    /** Every query whose number is a multiple of the step is wrong; none, if that is 0. */
    private ApplicationContextRunner application(DataSource source, int step) {
        String queries = IntStream.rangeClosed(1, QUERIES)
                .mapToObj(i -> "-- name:q" + i + " :: [Long]\nSELECT " + (step > 0 && i % step == 0 ? "di" : "id")
                        + " FROM users;\n")
                .collect(Collectors.joining("\n"));
        return new TestApplication(folder)
                .file("users.sql", queries)
                .runner()
                .withBean(DataSource.class, () -> source, definition -> definition.setDestroyMethodName(""));
    }

    private static void fill(HikariDataSource pool, int size) throws SQLException {
        pool.setMaximumPoolSize(size);
        Connection[] connections = new Connection[size];
        for (int i = 0; i < size; i++) {
            connections[i] = pool.getConnection();
        }
        for (Connection connection : List.of(connections)) {
            connection.close();
        }
    }

    private static void assertAllVerified(ApplicationContext context) {
        Verification verification = context.getBean(Verification.class);
        assertThat(context.getBean(Catalog.class).files().get(0).bound().queries())
                .hasSize(QUERIES)
                .allMatch(query -> verification.verdictOf(query).status() == Verdict.Status.VERIFIED);
    }
}
