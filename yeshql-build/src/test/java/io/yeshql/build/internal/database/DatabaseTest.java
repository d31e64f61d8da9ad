package io.yeshql.build.internal.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {

    @TempDir
    Path resources;

    @ParameterizedTest
    @ValueSource(strings = {"H2", "SQLITE"})
    void prefersTheMigrationsOfItsVendorThenAllMigrationsThenTheScript(String id) throws IOException {
        Dialect dialect = Dialect.withId(id).orElseThrow();
        write(
                "schema.sql",
                "CREATE TABLE t (name VARCHAR(30));\nINSERT INTO t VALUES ('script; ${not_a_placeholder}');");
        assertThat(first(scratch(dialect, Map.of()), "SELECT name FROM t")).isEqualTo("script; ${not_a_placeholder}");

        write("db/migration/V1__all.sql", "CREATE TABLE t (name VARCHAR(30));\nINSERT INTO t VALUES ('${who}');");
        assertThat(first(scratch(dialect, Map.of("flyway.placeholders.who", "all")), "SELECT name FROM t"))
                .isEqualTo("all");

        write("db/migration/" + dialect.id() + "/V1__own.sql", "CREATE TABLE t AS SELECT 'own' AS name;");
        assertThat(first(scratch(dialect, Map.of()), "SELECT name FROM t")).isEqualTo("own");
    }

    @Test
    void runsScriptsAndFoldersInTheirOrder() throws IOException {
        write("before.sql", "CREATE TABLE t AS SELECT CAST('a' AS VARCHAR) AS name;");
        write("common/V2__c.sql", "UPDATE t SET name = name || 'c';");
        write("h2/V1__b.sql", "UPDATE t SET name = name || 'b';");
        write("after.sql", "UPDATE t SET name = name || 'd';");
        List<Path> sources = Stream.of("before.sql", "common", "h2", "after.sql")
                .map(resources::resolve)
                .toList();
        Schema schema = Schema.of(sources, List.of(), Dialect.H2, Map.of());

        assertThat(first(
                        new ScratchDatabase(Dialect.H2, schema, ServerOptions.USUAL, new NoDownloads()),
                        "SELECT name FROM t"))
                .isEqualTo("abcd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POSTGRESQL", "H2", "SQLITE"})
    void findsALiquibaseChangelogWhereBootLooksForIt(String id) throws IOException {
        Dialect dialect = Dialect.withId(id).orElseThrow();
        write("db/changelog/db.changelog-master.yaml", """
                databaseChangeLog:
                  - changeSet:
                      id: 1
                      author: shop
                      changes:
                        - createTable:
                            tableName: t
                            columns:
                              - column: {name: who, type: varchar(9)}
                  - include: {file: db/rows.sql}
                """);
        write("db/rows.sql", "--liquibase formatted sql\n--changeset shop:2\nINSERT INTO t VALUES ('usual');");
        SchemaSource database = scratch(dialect, Map.of());

        assertThat(first(database, "SELECT who FROM t")).isEqualTo("usual");
        assertThat(database.files().orElseThrow()).anyMatch(resources.resolve("db/rows.sql")::startsWith);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "properties spring.liquibase.change-log=classpath:/own.sql",
                "yml spring:\n  liquibase:\n    change-log: own.sql"
            })
    void takesTheChangelogThatTheApplicationNamesAndReportsItsMistake(String setting) throws IOException {
        write("application." + setting.split(" ", 2)[0], setting.split(" ", 2)[1]);
        write("db/changelog/db.changelog-master.yaml", "databaseChangeLog: []");
        write("own.sql", "--liquibase formatted sql\n--changeset shop:7\nCREATE TABLE t (id NOPE);");

        assertThatThrownBy(() -> first(scratch(Dialect.H2, Map.of()), "SELECT 1"))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("own.sql::7::shop", "NOPE");
    }

    @Test
    void takesNoSettingThatWouldPointFlywayElsewhere() throws IOException {
        write("schema.sql", "");

        assertThat(Schema.of(
                                List.of(),
                                List.of(resources),
                                Dialect.H2,
                                Map.of("flyway.url", "x", "flyway.schemas", "a"))
                        .flyway())
                .containsOnlyKeys("flyway.schemas");
    }

    @Test
    void postgresqlLeavesNoProcessOrFolderWhenTheWorkFails() throws IOException {
        write("db/migration/V1__t.sql", "CREATE TABLE t (id int);");
        write("db/migration/V2__i.sql", "CREATE INDEX CONCURRENTLY ON t (id);");
        List<Path> data = new ArrayList<>();
        List<ProcessHandle> server = new ArrayList<>();

        assertThatThrownBy(() -> scratch(Dialect.POSTGRESQL, Map.of("flyway.schemas", "shop"))
                        .use((connection, dialect) -> {
                            assertThat(first(connection, "SELECT count(*) FROM t, shop.t AS same"))
                                    .isEqualTo("0");
                            data.add(Path.of(first(connection, "SHOW data_directory")));
                            server.add(serverIn(data.get(0)));
                            throw new IOException("on purpose");
                        }))
                .hasMessage("on purpose");

        assertThat(data.get(0).getParent()).doesNotExist();
        assertThat(server.get(0).onExit()).succeedsWithin(Duration.ofSeconds(30));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process can only be killed outright there")
    void postgresqlLeavesNoProcessOrFolderWhenTheBuildIsInterrupted() throws Exception {
        write("schema.sql", "CREATE TABLE t (id int);");
        Process build = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SlowBuild.class.getName(),
                        resources.toString())
                .redirectErrorStream(true)
                .start();
        try {
            Path data = build.inputReader()
                    .lines()
                    .filter(line -> line.startsWith("data "))
                    .map(line -> Path.of(line.substring(5)))
                    .findFirst()
                    .orElseThrow();
            ProcessHandle server = serverIn(data);

            build.toHandle().destroy();

            assertThat(build.onExit()).succeedsWithin(Duration.ofSeconds(60));
            assertThat(data.getParent()).doesNotExist();
            assertThat(server.onExit()).succeedsWithin(Duration.ofSeconds(30));
        } finally {
            build.destroy();
        }
    }

    static final class SlowBuild {
        public static void main(String[] arguments) throws IOException {
            Schema schema = Schema.of(List.of(), List.of(Path.of(arguments[0])), Dialect.POSTGRESQL, Map.of());
            new ScratchDatabase(Dialect.POSTGRESQL, schema, ServerOptions.USUAL, new NoDownloads())
                    .use((connection, dialect) -> {
                        System.out.println("data " + first(connection, "SHOW data_directory"));
                        return first(connection, "SELECT pg_sleep(120)");
                    });
        }
    }

    private static ProcessHandle serverIn(Path data) throws IOException {
        return ProcessHandle.of(Long.parseLong(
                        Files.readAllLines(data.resolve("postmaster.pid")).get(0)))
                .orElseThrow();
    }

    @Test
    void aBrokenScriptIsReportedWithItsNameAndLine() throws IOException {
        write("schema.sql", "CREATE TABLE t (id INT);\n\nCREATE TABLE u (id NOPE);");

        assertThatThrownBy(() -> first(scratch(Dialect.H2, Map.of()), "SELECT 1"))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("schema.sql", "NOPE")
                .hasMessageFindingMatch("Line\\s*: 3");
    }

    @Test
    void saysWhereItLookedForASchema() {
        assertThatThrownBy(() -> scratch(Dialect.H2, Map.of()))
                .hasMessageContainingAll("db/migration", "schema.sql", "<migrations>");
        assertThatThrownBy(() -> ScratchDatabase.engine("oracle")).hasMessageContainingAll("'oracle'", "<url>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jdbc:sqlite:", "jdbc:h2:"})
    void aUrlNeverCreatesADatabase(String prefix) throws Exception {
        String url = prefix + resources.resolve("shop");
        SchemaSource existing = new ExistingDatabase(url, null, null, new NoDownloads());

        assertThatThrownBy(() -> first(existing, "SELECT 1")).isInstanceOf(SetupException.class);
        assertThat(resources).isEmptyDirectory();

        DriverManager.getConnection(url).close();
        assertThat(first(existing, "SELECT 1")).isEqualTo("1");
    }

    @Test
    void aFailureShowsNoCredentials() {
        try (Scratch scratch = TestDatabase.POSTGRESQL.create()) {
            for (SchemaSource database : List.of(
                    new ExistingDatabase(scratch.url(), "mallory", "hunter2", new NoDownloads()),
                    new ExistingDatabase(
                            scratch.url() + "?sslmode=hunter2&password=hunter2", null, null, new NoDownloads()),
                    new ExistingDatabase("jdbc:nothing:password=hunter2", null, null, new NoDownloads()))) {
                assertThatThrownBy(() -> first(database, "SELECT 1"))
                        .isInstanceOf(SetupException.class)
                        .hasNoCause()
                        .hasMessageNotContainingAny("hunter2", "mallory");
            }
        }
    }

    private SchemaSource scratch(Dialect dialect, Map<String, String> properties) {
        return new ScratchDatabase(
                dialect,
                Schema.of(List.of(), List.of(resources), dialect, properties),
                ServerOptions.USUAL,
                new NoDownloads());
    }

    private static String first(SchemaSource database, String sql) throws IOException {
        return database.use((connection, dialect) -> first(connection, sql));
    }

    private static String first(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(resources.resolve(path).getParent());
        Files.writeString(resources.resolve(path), text);
    }
}
