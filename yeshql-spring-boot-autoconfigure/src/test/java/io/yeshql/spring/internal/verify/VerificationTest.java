package io.yeshql.spring.internal.verify;

import static io.yeshql.spring.TestApplication.failureOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.internal.text.InvalidQueriesException;
import io.yeshql.spring.Queries;
import io.yeshql.spring.TestApplication;
import io.yeshql.spring.internal.load.Catalog;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.jdbc.datasource.DelegatingDataSource;

@ExtendWith(OutputCaptureExtension.class)
class VerificationTest {
    private static final String BROKEN = "-- name:broken :: [String]\nSELECT nmae FROM users";

    TestApplication application;

    @BeforeEach
    void createApplication(@TempDir Path folder) {
        application = new TestApplication(folder);
    }

    @ParameterizedTest
    @EnumSource
    void everyFaultIsReportedAtOnce(TestDatabase kind) {
        application.file("users.sql", """
                -- @row User = (id :: Long, age :: Integer)
                -- @choice Sort = BY_ID: id | BY_HEIGHT: height

                -- name:syntax :: [Long]
                SELECT id FROM users WHERE WHERE;

                -- name:table
                DELETE FROM usres;

                -- name:column :: [String]
                SELECT nmae FROM users;

                -- name:width :: Maybe (Long, String)
                SELECT id, name, email FROM users;

                -- name:component :: [User]
                SELECT id, name FROM users;

                -- name:optional :: [Long]
                SELECT id FROM users
                WHERE name =
                :name -- @if :name
                ;
                -- name:choice :: [Long]
                -- :sort :: Sort
                SELECT id FROM users ORDER BY :sort;

                -- name:noRows :: One Long
                DELETE FROM users;

                -- name:fine :: [Long]
                SELECT id FROM users;
                """);
        try (Scratch database = withUsers(kind)) {
            application
                    .on(database)
                    .run(context -> assertThat(failureOf(context))
                            .containsPattern("queries/users.sql:[45]:\\d+: query 'syntax'")
                            .containsPattern("(?i)queries/users.sql:[78]:\\d+: query 'table': .*usres")
                            .containsPattern("(?i)queries/users.sql:1[01]:\\d+: query 'column': .*nmae")
                            .containsPattern(
                                    "queries/users.sql:13:\\d+: query 'width': the tuple has 2 values, but the statement returns 3")
                            .containsPattern(
                                    "this header would fit: -- name:width :: Maybe \\(Long\\??, String, String\\?\\)")
                            .contains("query 'component': User.age has no column 'age'")
                            .contains("query 'optional'", "when it is sent as: SELECT id FROM users")
                            .containsPattern("(?i)query 'choice': .*height")
                            .doesNotContain("query 'fine'"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void rightQueriesPassAndNothingIsRun(TestDatabase kind) {
        application.file("users.sql", """
                -- name:wipe
                DELETE FROM users;

                -- name:add :: One Long
                INSERT INTO users (id, name) VALUES (2, :name) RETURNING id;

                -- name:search :: [(Long, String)]
                -- :at :: Instant?
                -- :ids :: [Long]
                -- :limit :: Integer
                SELECT id, name FROM users
                WHERE (:at IS NULL OR id > 0)
                AND id IN (:ids) -- @if :ids
                LIMIT :limit;

                -- name:count :: One Long
                SELECT count(*) FROM users;
                """);
        try (Scratch database = withUsers(kind)) {
            application.on(database).run(context -> {
                assertThat(statusesIn(context).values()).doesNotContain(Verdict.Status.FAILED);
                assertThat(statusesIn(context)).containsEntry("count", Verdict.Status.VERIFIED);
                assertThat(context.getBean(Queries.class).call("count", Map.of()))
                        .isEqualTo(1L);
            });
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"POSTGRESQL", "H2"})
    void typesThatCannotConvertAreFaults(TestDatabase kind) {
        application.file("users.sql", """
                -- name:read :: [LocalDate]
                SELECT id FROM users;

                -- name:bind :: [Long]
                -- :id :: LocalDate
                SELECT id FROM users WHERE id = :id;
                """);
        try (Scratch database = withUsers(kind)) {
            application
                    .on(database)
                    .run(context -> assertThat(failureOf(context))
                            .containsPattern("query 'read': .*LocalDate")
                            .containsPattern("users.sql:6:\\d+: query 'bind'"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNullableColumnReadAsNonNullIsAWarning(TestDatabase kind, CapturedOutput log) {
        try (Scratch database = withUsers(kind)) {
            application
                    .file("users.sql", "-- name:emails :: [String]\nSELECT email FROM users")
                    .on(database)
                    .run(context -> assertThat(statusesIn(context)).containsEntry("emails", Verdict.Status.WARNING));
        }
        assertThat(log.getAll()).containsIgnoringCase("column 'email' can be NULL");
    }

    @ParameterizedTest
    @EnumSource
    void anArgumentThatWouldMeetItsColumnByAccidentIsAFault(TestDatabase kind) {
        application.file("users.sql", """
         -- @enum Level = LOW | TOP

         -- name:remove
         -- :level :: Level
         DELETE FROM users WHERE id = :level;

         -- name:add
         -- :names :: [String]
         INSERT INTO users (id, name) VALUES (2, :names);
         """);
        try (Scratch database = withUsers(kind)) {
            application
                    .on(database)
                    .run(context -> assertThat(failureOf(context))
                            .containsPattern("users.sql:5:30: query 'remove': :level: .*@enum")
                            .containsPattern("users.sql:9:41: query 'add': :names: .*IN \\("));
        }
    }

    @Test
    void theFailureNamesTheWaysOut() {
        application
                .file("users.sql", BROKEN)
                .runner()
                .run(context -> assertThat(context)
                        .getFailure()
                        .isInstanceOfSatisfying(
                                InvalidQueriesException.class,
                                failure -> assertThat(failure.remedy())
                                        .contains("@unchecked", "yeshql.verify=warn", "yeshql.verify=off")));
    }

    @Test
    void warnLogsAndStarts(CapturedOutput log) {
        application
                .file("users.sql", BROKEN)
                .runner()
                .withPropertyValues("yeshql.verify=warn")
                .run(context -> assertThat(statusesIn(context)).containsEntry("broken", Verdict.Status.FAILED));
        assertThat(log).contains("query 'broken'");
    }

    @Test
    void offAndUncheckedAskNothing() {
        application
                .file("users.sql", BROKEN)
                .runner()
                .withPropertyValues("yeshql.verify=off")
                .run(context -> assertThat(statusesIn(context)).containsEntry("broken", Verdict.Status.UNCHECKED));
        application
                .file("users.sql", "-- @unchecked\n\n" + BROKEN)
                .runner()
                .run(context -> assertThat(statusesIn(context)).containsEntry("broken", Verdict.Status.UNCHECKED));
    }

    @Test
    void itRunsUnderLazyInitialisation() {
        application
                .file("users.sql", BROKEN)
                .runner()
                .withInitializer(context ->
                        context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
                .run(context -> assertThat(failureOf(context)).contains("query 'broken'"));
    }

    @Test
    void aNameThatSqliteTakesForAStringIsAWarning(CapturedOutput log) {
        application.file("users.sql", """
                -- name:misspelt :: [String]
                -- :first :: Boolean
                SELECT "nmae" FROM users
                WHERE id = 1 -- @if :first
                ;
                -- name:fine :: [String]
                SELECT "name" FROM "users";
                """);
        try (Scratch database = withUsers(TestDatabase.SQLITE)) {
            application.on(database).run(context -> {
                assertThat(statusesIn(context))
                        .isEqualTo(Map.of("misspelt", Verdict.Status.WARNING, "fine", Verdict.Status.VERIFIED));
                assertThat(log.getAll())
                        .containsOnlyOnce(
                                "queries/users.sql:1:1: query 'misspelt': it has a name in double quotes that is taken for a string: no such column: nmae");
            });
        }
    }

    @Test
    void anUnreachableDatabaseIsTriedOnceAndItsQueriesWorkWhenItIsBack(CapturedOutput log) {
        application
                .file("a.sql", "-- name:names :: [String]\nSELECT `name` FROM users WHERE name <> 'it\\'s :not'")
                .file("b.sql", BROKEN);
        try (Scratch database = withUsers(TestDatabase.MARIADB)) {
            AtomicBoolean up = new AtomicBoolean();
            AtomicInteger attempts = new AtomicInteger();
            DataSource flaky = new DelegatingDataSource(database.pool()) {
                @Override
                public Connection getConnection() throws SQLException {
                    attempts.incrementAndGet();
                    if (!up.get()) {
                        throw new SQLException("connection refused", "08001");
                    }
                    return super.getConnection();
                }
            };
            application.runner().withBean(DataSource.class, () -> flaky).run(context -> {
                assertThat(attempts).hasValue(1);
                assertThat(log.getAll()).containsOnlyOnce("cannot be reached");
                assertThat(statusesIn(context)).containsEntry("broken", Verdict.Status.UNVERIFIED);
                Queries queries = context.getBean("aQueries", Queries.class);
                assertThatThrownBy(() -> queries.call("names", Map.of()))
                        .isInstanceOf(CannotGetJdbcConnectionException.class);
                up.set(true);
                assertThat(queries.call("names", Map.of())).isEqualTo(List.of("Ada"));
            });
        }
    }

    private static Scratch withUsers(TestDatabase kind) {
        return kind.create()
                .execute(
                        "CREATE TABLE users (id BIGINT NOT NULL PRIMARY KEY"
                                + (kind == TestDatabase.MYSQL ? " AUTO_INCREMENT" : "")
                                + ", name VARCHAR(20) NOT NULL, email VARCHAR(50))",
                        "INSERT INTO users (id, name) VALUES (1, 'Ada')");
    }

    private static Map<String, Verdict.Status> statusesIn(ApplicationContext context) {
        Verification verification = context.getBean(Verification.class);
        return context.getBean(Catalog.class).files().stream()
                .flatMap(file -> file.bound().queries().stream())
                .collect(Collectors.toMap(
                        each -> each.query().name(),
                        each -> verification.verdictOf(each).status()));
    }
}
