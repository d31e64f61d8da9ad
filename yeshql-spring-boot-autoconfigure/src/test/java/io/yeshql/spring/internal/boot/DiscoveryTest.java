package io.yeshql.spring.internal.boot;

import static io.yeshql.spring.TestApplication.failureOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryCatalog;
import io.yeshql.spring.QueryFactory;
import io.yeshql.spring.TestApplication;
import io.yeshql.spring.fixture.unbindable.Unbindable;
import io.yeshql.spring.fixture.users.Users;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

class DiscoveryTest {
    private static final String ONE = "-- name:number :: One Integer\nSELECT 1";
    private static final String TWO = "-- name:number :: One Integer\nSELECT 2";

    @TempDir
    Path folder;

    TestApplication application;

    @BeforeEach
    void createApplication() {
        application = new TestApplication(folder);
    }

    @Test
    void hiddenFilesAndFoldersAreSkipped() {
        application
                .file("a.sql", ONE)
                .file(".#a.sql", "someone@host.4711")
                .file("._a.sql", "\0\5\26\7")
                .file(".history/a.sql", ONE)
                .runner()
                .run(context -> assertThat(context.getBean(QueryCatalog.class).files())
                        .extracting(QueryCatalog.Entry::name)
                        .containsExactly("a"));
    }

    @Test
    void aLocationMayItselfBeBelowAHiddenFolder() {
        application
                .file(".config/a.sql", ONE)
                .runner()
                .withPropertyValues("yeshql.locations=classpath:queries/.config")
                .run(context -> assertThat(context).hasBean("aQueries"));
    }

    @Test
    void anInterfaceThatTheProcessorRecordedNeedsNoScan() throws IOException {
        recordForUsers("source " + Users.class.getName());
        application
                .file("users.sql", Users.FILE)
                .runner()
                .run(context -> assertThat(context.getBean("usersQueries")).isInstanceOf(Users.class));
    }

    @Test
    void aRecordThatIsOutOfDateIsIgnored() throws IOException {
        recordForUsers("source com.acme.Gone\nsource java.lang.Runnable\nsource io.yeshql.spring.fixture.inline.Clock");
        application
                .file("users.sql", ONE)
                .runner()
                .run(context -> assertThat(context.getBean("usersQueries")).isInstanceOf(Queries.class));
    }

    @Test
    void anInterfaceWhoseFileTheLocationsLeaveOutGetsNoBean() {
        withUsersAndA("classpath*:queries/a.sql")
                .run(context -> assertThat(context).hasBean("aQueries").doesNotHaveBean(Users.class));
    }

    @Test
    void aPatternCanPickOneFolderAndKeepItsNames() {
        application.file("billing/invoices.sql", ONE);
        withUsersAndA("classpath*:queries/**/billing/*.sql")
                .run(context -> assertThat(context.getBean(QueryCatalog.class).files())
                        .extracting(QueryCatalog.Entry::name)
                        .containsExactly("billing.invoices"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"classpath*:querys", "classpath*:**/queries/users.sql"})
    void locationsThatFindNothingOrRenameTheFileAreAnError(String locations) {
        withUsersAndA(locations)
                .run(context -> assertThat(failureOf(context)).contains("no query file 'users'", "yeshql.locations"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"target/test-classes", "build/resources/test"})
    void aTestResourceTakesThePlaceOfTheFileWithItsPath(String output) throws IOException {
        try (URLClassLoader loader = twoRoots(output, "target/classes")) {
            application
                    .runner()
                    .withClassLoader(loader)
                    .withPropertyValues("yeshql.locations=classpath*:queries/twice")
                    .run(context -> assertThat(context.getBean(Queries.class).call("number", Map.of()))
                            .isEqualTo(1));
        }
    }

    @Test
    void twoLibrariesWithOnePathAreAnError() throws IOException {
        try (URLClassLoader loader = twoRoots("first", "second")) {
            application
                    .runner()
                    .withClassLoader(loader)
                    .withPropertyValues("yeshql.locations=classpath*:queries/twice")
                    .run(context ->
                            assertThat(failureOf(context)).contains("would both be the bean", "first", "second"));
        }
    }

    @Test
    void aSealedOrGenericInterfaceIsNamed() {
        application
                .runner()
                .withUserConfiguration(Unbindable.class)
                .run(context -> assertThat(failureOf(context))
                        .containsPattern("Unbindable.Sealed.*cannot be sealed")
                        .containsPattern("Unbindable.Generic.*cannot be generic"));
        application
                .runner()
                .run(context -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> new QueryFactory(context.getBean(NamedParameterJdbcTemplate.class))
                                .bind(Unbindable.Sealed.class))
                        .withMessageContaining("cannot be sealed"));
    }

    private ApplicationContextRunner withUsersAndA(String locations) {
        return application
                .file("users.sql", Users.FILE)
                .file("a.sql", ONE)
                .runner()
                .withUserConfiguration(Users.Scan.class)
                .withPropertyValues("yeshql.locations=" + locations);
    }

    private void recordForUsers(String lines) throws IOException {
        Path records = Files.createDirectories(folder.resolve("META-INF/yeshql/interfaces"));
        Files.writeString(records.resolve("UsersQueries"), lines);
    }

    private URLClassLoader twoRoots(String first, String second) throws IOException {
        new TestApplication(folder.resolve(first)).file("twice/a.sql", ONE);
        new TestApplication(folder.resolve(second)).file("twice/a.sql", TWO);
        return new URLClassLoader(new URL[] {
            folder.resolve(first).toUri().toURL(),
            folder.resolve(second).toUri().toURL()
        });
    }
}
