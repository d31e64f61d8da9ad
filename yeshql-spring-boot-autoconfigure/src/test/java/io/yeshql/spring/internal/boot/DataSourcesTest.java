package io.yeshql.spring.internal.boot;

import static io.yeshql.spring.TestApplication.failureOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryCatalog;
import io.yeshql.spring.TestApplication;
import io.yeshql.spring.fixture.inline.Clock;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.file.Path;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class DataSourcesTest {
    private static final String PLACE = """
            -- name:place :: One String
            SELECT name FROM place;

            -- name:rename
            UPDATE place SET name = :name;

            -- name:engine :: One String
            -- @dialect h2
            SELECT 'h2';

            -- name:engine :: One String
            -- @dialect postgresql
            SELECT $$postgresql$$::text;
            """;

    TestApplication application;
    Scratch first;
    Scratch second;

    @BeforeEach
    void createDatabases(@TempDir Path folder) {
        application = new TestApplication(folder);
        first = withPlace(TestDatabase.H2, "first");
        second = withPlace(TestDatabase.POSTGRESQL, "second");
    }

    @AfterEach
    void dropDatabases() {
        first.close();
        second.close();
    }

    @Test
    void eachFileRunsOnItsOwnDatabaseAndInItsTransactions() {
        application.file("a.sql", PLACE).file("b.sql", "-- @template secondJdbc\n\n" + PLACE);
        withSecondTemplate(false).withUserConfiguration(Clock.Scan.class).run(context -> {
            Queries a = context.getBean("aQueries", Queries.class);
            Queries b = context.getBean("bQueries", Queries.class);
            assertThat(a.call("engine", Map.of())).isEqualTo("h2");
            assertThat(b.call("engine", Map.of())).isEqualTo("postgresql");
            new TransactionTemplate(new JdbcTransactionManager(context.getBean("second", DataSource.class)))
                    .executeWithoutResult(status -> {
                        a.call("rename", Map.of("name", "renamed"));
                        b.call("rename", Map.of("name", "renamed"));
                        status.setRollbackOnly();
                    });
            assertThat(a.call("place", Map.of())).isEqualTo("renamed");
            assertThat(b.call("place", Map.of())).isEqualTo("second");
            assertThat(context.getBean("clock", Clock.class).place()).isEqualTo("second");
        });
    }

    @Test
    void aFileNeverFallsToAnotherDatabasesTemplate() {
        application.file("a.sql", PLACE).file("b.sql", "-- @template secondJdbc\n\n" + PLACE);
        withSecondTemplate(true)
                .run(context -> assertThat(failureOf(context))
                        .startsWith("queries/a.sql")
                        .contains("defaultCandidate = false"));
    }

    @Test
    void twoDataSourcesWithNoPrimaryOneAreExplained() {
        application
                .file("a.sql", PLACE)
                .runner()
                .withBean("first", DataSource.class, () -> new DelegatingDataSource(first.pool()))
                .withBean("second", DataSource.class, () -> new DelegatingDataSource(second.pool()))
                .run(context -> assertThat(failureOf(context)).contains("2 data sources (first, second)", "@Primary"));
    }

    @Test
    void aMisspeltTemplateGetsASuggestion() {
        application.file("b.sql", "-- @template secondJbdc\n\n" + PLACE);
        withSecondTemplate(false)
                .run(context ->
                        assertThat(failureOf(context)).contains("queries/b.sql:1:", "did you mean 'secondJdbc'?"));
    }

    @Test
    void noVariantForTheDatabaseInUseIsAnError() {
        try (Scratch sqlite = withPlace(TestDatabase.SQLITE, "third")) {
            application
                    .file("a.sql", PLACE)
                    .on(sqlite)
                    .run(context ->
                            assertThat(failureOf(context)).contains("queries/a.sql:7:", "'-- @dialect sqlite'"));
        }
    }

    @Test
    void anApplicationWithNoQueriesNeedsNoDatabase() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(YeshqlAutoConfiguration.class))
                .withPropertyValues("yeshql.locations=classpath*:nowhere/*.sql")
                .run(context ->
                        assertThat(context.getBean(QueryCatalog.class).files()).isEmpty());
    }

    private ApplicationContextRunner withSecondTemplate(boolean defaultCandidate) {
        DataSource other = new DelegatingDataSource(second.pool());
        return application
                .runner()
                .withBean(
                        "first",
                        DataSource.class,
                        () -> new DelegatingDataSource(first.pool()),
                        bean -> bean.setPrimary(true))
                .withBean("second", DataSource.class, () -> other)
                .withBean(
                        "secondJdbc",
                        NamedParameterJdbcTemplate.class,
                        () -> new NamedParameterJdbcTemplate(other),
                        bean -> ((org.springframework.beans.factory.support.AbstractBeanDefinition) bean)
                                .setDefaultCandidate(defaultCandidate));
    }

    private static Scratch withPlace(TestDatabase database, String name) {
        return database.create()
                .execute("CREATE TABLE place (name VARCHAR(20) NOT NULL)", "INSERT INTO place VALUES ('" + name + "')");
    }
}
