package io.yeshql.spring.internal.boot;

import static io.yeshql.spring.TestApplication.failureOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryCatalog;
import io.yeshql.spring.TestApplication;
import io.yeshql.spring.fixture.users.Users;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jdbc.autoconfigure.DataSourceInitializationAutoConfiguration;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.dao.DuplicateKeyException;

class QueryBeansTest {
    private static final String ONE = "-- name:one :: One Integer\nSELECT 1";

    @TempDir
    Path folder;

    TestApplication application;

    @BeforeEach
    void createApplication() {
        application = new TestApplication(folder);
    }

    @Test
    void everyFileGetsOneBeanNamedAfterItsPath() {
        application
                .file("order-items.sql", ONE)
                .file("billing/invoices.sql", ONE)
                .file("queries/Old Reports.SQL", ONE)
                .runner()
                .run(context -> {
                    assertThat(context.getBeansOfType(Queries.class))
                            .containsOnlyKeys(
                                    "orderItemsQueries", "billingInvoicesQueries", "queriesOldReportsQueries");
                    assertThat(context.getBean(QueryCatalog.class).files())
                            .extracting(file -> file.name() + " " + file.resource())
                            .containsExactly(
                                    "billing.invoices queries/billing/invoices.sql",
                                    "order-items queries/order-items.sql",
                                    "queries.Old Reports queries/queries/Old Reports.SQL");
                    assertThat(context.getBean("orderItemsQueries", Queries.class)
                                    .call("one", Map.of()))
                            .isEqualTo(1);
                });
    }

    @Test
    void filesInAJarAreFound() throws IOException {
        Path jar = folder.resolve("a library.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String entry : List.of("sql/", "sql/caf\u00e9 100%/", "sql/caf\u00e9 100%/menu.sql")) {
                out.putNextEntry(new JarEntry(entry));
                out.write(entry.endsWith("/") ? new byte[0] : ONE.getBytes(StandardCharsets.UTF_8));
            }
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            application
                    .runner()
                    .withClassLoader(loader)
                    .withPropertyValues("yeshql.locations=classpath*:sql")
                    .run(context -> assertThat(
                                    context.getBean(QueryCatalog.class).files())
                            .extracting(QueryCatalog.Entry::name)
                            .containsExactly("caf\u00e9 100%.menu"));
        }
    }

    @Test
    void anInterfaceIsTheBeanOfItsFile() {
        application
                .file("users.sql", Users.FILE)
                .runner()
                .withUserConfiguration(Users.Scan.class)
                .run(context -> {
                    Users users = context.getBean("usersQueries", Users.class);
                    users.create();
                    assertThat(users.add(7, "Ada")).isEqualTo(1);
                    assertThat(users.find(7)).contains(new Users.User(7, "Ada"));
                    assertThat(users.count()).isEqualTo(1);
                    assertThat(users.describeFind()).isEqualTo("SELECT name, id FROM users WHERE id = ?");
                    assertThat(users.docFind()).isEqualTo("Finds one.");
                    assertThat(users).isEqualTo(users).hasToString("Users[queries/users.sql]");
                    assertThat(context).doesNotHaveBean(Queries.class);
                });
    }

    @Test
    void aTransactionalDefaultMethodRollsBack() {
        application
                .file("users.sql", Users.FILE)
                .runner()
                .withConfiguration(AutoConfigurations.of(TransactionAutoConfiguration.class))
                .withUserConfiguration(Users.Scan.class)
                .run(context -> {
                    Users users = context.getBean(Users.class);
                    users.create();
                    assertThatThrownBy(() -> users.addBoth(1, 1)).isInstanceOf(DuplicateKeyException.class);
                    assertThat(users.count()).isZero();
                });
    }

    @Test
    void mistakesOfAllFilesAreReportedTogether() {
        application
                .file("a.sql", "-- name:a :: One Strng\nSELECT 'a'")
                .file("b.sql", "-- name:b\nUPDATE t SET a = 'open")
                .file("c-d.sql", ONE)
                .file("c_d.sql", ONE)
                .file("users.sql", Users.FILE.replace(":id :: Integer", ":id :: UUID"))
                .runner()
                .withUserConfiguration(Users.Scan.class)
                .run(context -> assertThat(failureOf(context))
                        .contains("queries/a.sql:1:18: unknown type 'Strng'; did you mean 'String'?")
                        .contains("queries/b.sql:2:18:")
                        .contains("two query files would both be the bean 'cDQueries'")
                        .contains(
                                "queries/users.sql:7:",
                                "int add(UUID id, String name)",
                                "int add(int id, String name)"));
    }

    @Test
    void theFailureAnalysisIsTheListOfMistakes() {
        application.file("a.sql", "-- name:a :: One Strng\nSELECT 'a'").runner().run(context -> {
            var analysis = new InvalidQueriesAnalyzer().analyze(context.getStartupFailure());
            assertThat(analysis.getDescription()).startsWith("queries/a.sql:1:18: unknown type");
            assertThat(analysis.getAction()).isEqualTo("Correct the queries above.");
        });
    }

    @Test
    void anInterfaceWithoutItsFileIsNamed() {
        application
                .file("user.sql", ONE)
                .runner()
                .withUserConfiguration(Users.Scan.class)
                .run(context -> assertThat(failureOf(context))
                        .contains("there is no query file 'users' (queries/users.sql); did you mean 'user'?")
                        .doesNotContain("has no query"));
    }

    @Test
    void anOpenTypeWithoutAnInterfaceSaysWhatToAdd() {
        application
                .file("a.sql", "-- name:a :: [_]\nSELECT 1")
                .runner()
                .run(context -> assertThat(failureOf(context)).contains("queries/a.sql:1:", "yeshql-maven-plugin"));
    }

    @Test
    void anotherBeanOfTheSameNameIsAnError() {
        application
                .file("a.sql", ONE)
                .runner()
                .withBean("aQueries", String.class, () -> "taken")
                .run(context -> assertThat(failureOf(context))
                        .contains("queries/a.sql", "another bean of that name, a java.lang.String"));
    }

    @Test
    void theApplicationsOwnImplementationTakesTheBeansPlace() {
        Queries own = (name, arguments) -> "own";
        application
                .file("a.sql", ONE)
                .runner()
                .withBean("aQueries", Queries.class, () -> own)
                .run(context -> assertThat(context.getBean(Queries.class)).isSameAs(own));
    }

    @Test
    void nothingIsLoadedWhenDisabled() {
        application
                .file("a.sql", "-- name:a :: Strng")
                .runner()
                .withPropertyValues("yeshql.enabled=false")
                .run(context -> assertThat(context)
                        .hasNotFailed()
                        .doesNotHaveBean(QueryCatalog.class)
                        .doesNotHaveBean(Queries.class));
    }

    @Test
    void theEncodingAndTheSizeLimitAreProperties() throws IOException {
        application.file("a.sql", "");
        Files.writeString(
                folder.resolve("queries/a.sql"),
                "-- name:a :: One String\nSELECT 'caf\u00e9'",
                StandardCharsets.ISO_8859_1);
        application
                .runner()
                .run(context -> assertThat(failureOf(context)).contains("queries/a.sql:2:", "yeshql.encoding"));
        var latin = application.runner().withPropertyValues("yeshql.encoding=ISO-8859-1");
        latin.run(context ->
                assertThat(context.getBean(Queries.class).call("a", Map.of())).isEqualTo("caf\u00e9"));
        latin.withPropertyValues("yeshql.max-file-size=10B")
                .run(context -> assertThat(failureOf(context)).contains("yeshql.max-file-size"));
    }

    @Test
    void beansWaitForTheSchemaScript() throws IOException {
        Files.writeString(folder.resolve("schema.sql"), "CREATE TABLE t (a INT NOT NULL); INSERT INTO t VALUES (5);");
        application
                .file("a.sql", "-- name:a :: One Integer\nSELECT a FROM t")
                .runner()
                .withConfiguration(AutoConfigurations.of(DataSourceInitializationAutoConfiguration.class))
                .withBean(Early.class)
                .run(context -> assertThat(context.getBean(Early.class).value).isEqualTo(5));
    }

    @Test
    void theTemplatesSettingsApply() {
        application
                .file("a.sql", """
                        -- name:list :: [Integer]
                        SELECT x FROM SYSTEM_RANGE(1, 9);
                        -- name:stream :: Stream Integer
                        SELECT x FROM SYSTEM_RANGE(1, 9);
                        """)
                .runner()
                .withPropertyValues("spring.jdbc.template.max-rows=2")
                .run(context -> {
                    Queries queries = context.getBean(Queries.class);
                    assertThat(queries.call("list", Map.of())).isEqualTo(List.of(1, 2));
                    assertThat(((Stream<?>) queries.call("stream", Map.of())).toList())
                            .isEqualTo(List.of(1, 2));
                });
    }

    @Test
    void everyPropertyIsDescribedForIdes() throws IOException {
        var metadata = new tools.jackson.databind.json.JsonMapper()
                .readTree(Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json")));
        assertThat(metadata.get("properties").values())
                .allSatisfy(property ->
                        assertThat(property.get("description").asString()).isNotBlank())
                .extracting(property -> property.get("name").asString())
                .contains(
                        "yeshql.enabled",
                        "yeshql.locations",
                        "yeshql.verify",
                        "yeshql.encoding",
                        "yeshql.max-file-size",
                        "yeshql.slow-query-threshold",
                        "yeshql.repeated-query-threshold",
                        "yeshql.fail-on-repeated-query",
                        "yeshql.observations.enabled");
    }

    static class Early {
        final Object value;

        Early(Queries queries) {
            value = queries.call("a", Map.of());
        }
    }
}
