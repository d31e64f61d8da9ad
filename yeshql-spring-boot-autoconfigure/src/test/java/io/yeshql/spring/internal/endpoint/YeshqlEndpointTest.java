package io.yeshql.spring.internal.endpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.yeshql.spring.TestApplication;
import io.yeshql.spring.fixture.people.People;
import io.yeshql.spring.fixture.users.Users;
import io.yeshql.spring.internal.observe.Accounts;
import io.yeshql.spring.internal.observe.Statistics;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.datasource.DelegatingDataSource;

class YeshqlEndpointTest {
    @TempDir
    Path folder;

    TestApplication application;

    @BeforeEach
    void createApplication() {
        application = new TestApplication(folder);
    }

    @ParameterizedTest
    @EnumSource
    void itShowsWhatEachDatabaseTells(TestDatabase kind) {
        application.file("people.sql", """
                -- name:all :: [(Long, String?)]
                SELECT id, email AS address FROM people;
                """);
        try (Scratch database = kind.create().execute("CREATE TABLE people (id BIGINT NOT NULL, email VARCHAR(9))")) {
            exposed(application.on(database)).run(context -> {
                QueryDescriptor query = endpoint(context).query("people", "all");
                assertThat(query.verification().status()).isEqualTo("verified");
                assertThat(query.result().columns())
                        .extracting(
                                column -> lower(column.name()),
                                column -> lower(column.table()),
                                ResultDescriptor.Column::reportedNullable)
                        .containsExactly(
                                tuple("id", "people", false), tuple("address", "people", kind != TestDatabase.SQLITE));
                assertThat(query.result().columns().get(0).databaseType()).matches("BIGINT|int8");

                CatalogDescriptor all = endpoint(context).catalog();
                DataSourceDescriptor source = all.dataSources().get(0);
                assertThat(source.product()).isEqualToIgnoringCase(kind.name());
                assertThat(source.productVersion()).containsPattern("\\d+\\.\\d+");
                assertThat(source.driverVersion()).containsPattern("\\d+\\.\\d+");
                assertThat(source.transactions()).isTrue();
                // SQLite's driver gives an alias as the column's name, so nothing is known of the base column.
                assertThat(lower(source.tables().toString()))
                        .matches("\\[table\\[name=people, columns=\\[(email, )?id]]]");
                assertThat(all.toString()).doesNotContain("jdbc:");
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"POSTGRESQL, copy", "MARIADB, batch", "H2, values"})
    void itShowsTheWayOfABulkInsert(TestDatabase kind, String way) {
        application.file("people.sql", """
                -- name:add
                -- @bulk
                INSERT INTO people (name) VALUES (:name);

                -- name:addOne
                INSERT INTO people (name) VALUES (:name);
                """);
        try (Scratch database = kind.create().execute("CREATE TABLE people (name VARCHAR(9))")) {
            exposed(application.on(database))
                    .withUserConfiguration(People.Scan.class)
                    .run(context -> {
                        assertThat(endpoint(context).query("people", "add").bulk())
                                .extracting("way", "taken")
                                .containsExactly(way, false);
                        assertThat(context.getBean(People.class).addBulk(Collections.nCopies(500, "Ada")))
                                .isEqualTo(500);
                        assertThat(endpoint(context).query("people", "add").bulk())
                                .extracting("way", "taken")
                                .containsExactly(way, true);
                        assertThat(endpoint(context).query("people", "addOne").bulk())
                                .isNull();
                    });
        }
    }

    @Test
    void everyCallOfEveryThreadIsCounted() {
        exposed(Accounts.application(folder)).run(context -> {
            Accounts accounts = new Accounts(context);
            IntStream.range(0, 400).parallel().forEach(i -> accounts.add("name" + i));
            assertThatThrownBy(() -> accounts.add("name7")).isInstanceOf(DuplicateKeyException.class);
            assertThat(accounts.names().toList()).hasSize(400);

            StatisticsDescriptor add =
                    endpoint(context).query("accounts", "add").statistics();
            assertThat(add).extracting("calls", "errors", "rows").containsExactly(401L, 1L, 400L);
            assertThat(add.meanMillis()).isPositive().isLessThan(add.maxMillis());
            assertThat(add.maxMillis()).isLessThan(add.totalMillis());
            assertThat(endpoint(context).query("accounts", "names").statistics())
                    .extracting("calls", "errors", "rows")
                    .containsExactly(1L, 0L, 400L);
        });
    }

    @Test
    void aHandWrittenInterfaceFillsInTypesAndAddsItsInlineQueries() {
        exposed(application.file("users.sql", Users.FILE).runner())
                .withUserConfiguration(Users.Scan.class)
                .run(context -> assertThat(endpoint(context).file("users").queries())
                        .extracting(
                                QueryDescriptor::signature,
                                query -> query.result().shape())
                        .containsExactly(
                                tuple("void create()", "none"),
                                tuple("int add(int id, String name)", "rowcount"),
                                tuple("Optional<User> find(int id)", "maybe"),
                                tuple("long count()", "one")));
    }

    @Test
    void anInlineQueryIsPlacedAtItsMethod() {
        exposed(application.file("users.sql", Users.FILE).runner())
                .withUserConfiguration(Users.Scan.class)
                .run(context -> {
                    assertThat(endpoint(context).query("users", "find").resource())
                            .isEqualTo("queries/users.sql");
                    assertThat(endpoint(context).query("users", "count").resource())
                            .contains("Users", "count");
                });
    }

    @Test
    void optionalPartsAreListedOutermostFirstWithTheirFragments() {
        application.file("report.sql", """
                -- @unchecked
                -- @fragment recent = AND year > :since

                -- :ids :: [Long]
                -- :since :: Integer?
                DELETE FROM t WHERE TRUE
                -- @if :since
                  -- @include recent
                  AND id IN (0, :ids) -- @if :ids
                -- @end
                """);
        exposed(application.runner()).run(context -> {
            QueryDescriptor query = endpoint(context).query("report", "report");

            assertThat(query.optionalParts())
                    .extracting(
                            OptionalPartDescriptor::parameter,
                            OptionalPartDescriptor::line,
                            part -> part.sql().replaceAll("\\s+", " "))
                    .containsExactly(
                            tuple("since", 7, "AND year > :since AND id IN (0, :ids)"),
                            tuple("ids", 9, "AND id IN (0, :ids)"));
            assertThat(query.source()).startsWith("-- :ids");
            assertThat(query).extracting("sourceLine", "line").containsExactly(4, 6);
        });
    }

    @Test
    void aQuerysTablesAreThoseOfEveryPartChoiceAndStatement() {
        application.file("report.sql", """
                -- @unchecked
                -- @choice Source = LIVE: orders | OLD: archive.orders
                -- @fragment owners = JOIN users u ON u.id = o.owner

                -- name:few :: [Long]
                -- :source :: Source
                -- :vip :: Boolean
                SELECT o.id FROM :source o
                -- @if :vip
                  -- @include owners
                -- @else
                  JOIN guests g ON g.id = o.owner
                -- @end
                ;

                -- name:many :: [Long]
                -- :source :: Source
                SELECT id FROM :source
                WHERE EXISTS (SELECT 1 FROM a) -- @if :a
                  AND EXISTS (SELECT 1 FROM b) -- @if :b
                  AND EXISTS (SELECT 1 FROM c) -- @if :c
                -- @if :d
                  AND EXISTS (SELECT 1 FROM d)
                -- @else
                  AND EXISTS (SELECT 1 FROM e)
                -- @end
                ;

                -- name:add :: One Long
                INSERT INTO orders (owner) SELECT id FROM users WHERE name = :name RETURNING id;

                -- name:rebuild
                -- @ddl
                DROP TABLE totals;
                CREATE TABLE totals AS SELECT count(*) FROM orders;
                CALL tidy();
                """);
        exposed(application.runner())
                .run(context -> assertThat(endpoint(context).file("report").queries())
                        .map(QueryDescriptor::tables)
                        .containsExactly(
                                new TablesDescriptor(
                                        List.of("archive.orders", "guests", "orders", "users"), List.of(), ""),
                                new TablesDescriptor(
                                        List.of("a", "archive.orders", "b", "c", "d", "e", "orders"), List.of(), ""),
                                new TablesDescriptor(List.of("users"), List.of("orders"), ""),
                                new TablesDescriptor(
                                        List.of("orders"),
                                        List.of("totals"),
                                        "the procedure that it calls may read and write any table")));
    }

    @Test
    void itNeverAsksForAConnectionAndAnswersWhileTheDatabaseIsDown() {
        AtomicInteger attempts = new AtomicInteger();
        DataSource down = new DelegatingDataSource() {
            @Override
            public void afterPropertiesSet() {}

            @Override
            public Connection getConnection() throws SQLException {
                attempts.incrementAndGet();
                throw new SQLException("no route to jdbc:postgresql://db/shop for shopkeeper", "08001");
            }
        };
        exposed(Accounts.application(folder))
                .withBean(DataSource.class, () -> down)
                .run(context -> {
                    attempts.set(0);
                    CatalogDescriptor all = endpoint(context).catalog();

                    assertThat(attempts).hasValue(0);
                    assertThat(all.dataSources().get(0).identified()).isFalse();
                    assertThat(all.files().get(0).queries())
                            .hasSize(3)
                            .allMatch(query -> query.verification().status().equals("unverified"));
                    assertThat(all.toString()).doesNotContain("jdbc:", "shopkeeper");
                });
    }

    @Test
    void theAccountThatMariadbNamesInARefusalIsMasked() {
        application.file("denied.sql", "DELETE FROM information_schema.tables");
        try (Scratch database = TestDatabase.MARIADB.create()) {
            exposed(application.on(database))
                    .withPropertyValues("yeshql.verify=warn")
                    .run(context -> assertThat(
                                    endpoint(context).query("denied", "denied").toString())
                            .contains("Access denied for user ****** to database")
                            .doesNotContain(database.pool().getUsername()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            The definer ('app'@'%') does not exist          | The definer (******) does not exist
            role "app" does not exist                       | role ****** does not exist
            cannot open jdbc:h2:tcp://db/shop;USER=app now  | cannot open ****** now
            column 'user' can be NULL, but is read as Long  | column 'user' can be NULL, but is read as Long
            """)
    void accountsAndUrlsAreMaskedAndNothingElse(String message, String shown) {
        assertThat(VerificationDescriptor.masked(message)).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "management.endpoints.web.exposure.include=health",
                "management.endpoint.yeshql.access=NONE",
                "yeshql.enabled=false"
            })
    void withNoEndpointNothingIsCounted(String property) {
        exposed(Accounts.application(folder))
                .withPropertyValues(property)
                .run(context -> assertThat(context)
                        .hasNotFailed()
                        .doesNotHaveBean(YeshqlEndpoint.class)
                        .doesNotHaveBean(Statistics.class));
    }

    private static ApplicationContextRunner exposed(ApplicationContextRunner runner) {
        return runner.withConfiguration(AutoConfigurations.of(YeshqlEndpointAutoConfiguration.class))
                .withPropertyValues("management.endpoints.web.exposure.include=yeshql");
    }

    private static YeshqlEndpoint endpoint(ApplicationContext context) {
        return context.getBean(YeshqlEndpoint.class);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
