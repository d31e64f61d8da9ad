package io.yeshql.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.springframework.util.FileSystemUtils;

/** Every build fails on a deprecation warning, and runs in parallel with the configuration cache and the build cache. */
class GradleIT {
    private static final String GENERATE = ":billing:generateQueries";
    private static final String INVOICES = "billing/src/main/resources/queries/invoices.sql";

    private static GradleBuild store;
    private static String first;

    @BeforeAll
    static void build() throws Exception {
        GradleBuild.program();
        FileSystemUtils.deleteRecursively(GradleBuild.HOME);
        store = GradleBuild.copy("store");
        first = buildAll();
    }

    /** Maven runs the Kotlin tests. */
    private static String buildAll() throws Exception {
        return store.succeeds("bootJar", ":shop:check", ":billing:checkQueries", ":billing:testClasses");
    }

    @AfterAll
    static void stopTheDaemon() throws Exception {
        if (store != null) {
            store.succeeds("--stop");
        }
    }

    /** A copy elsewhere, of only the projects named. */
    private static GradleBuild copyOf(TestInfo test, String projects) throws Exception {
        GradleBuild copy = GradleBuild.copy(test.getTestMethod().orElseThrow().getName());
        copy.edit("settings.gradle", "'shop', 'billing', 'notes'", projects);
        copy.edit("settings.gradle", "project(':notes')", "// project(':notes')");
        return copy;
    }

    @Test
    void theFatJarRunsWithInferredTypesAndALibrary() throws Exception {
        try (Scratch database = TestDatabase.POSTGRESQL.create();
                Application shop = new Application(
                        Builds.THIS_JDK,
                        Stream.of(database.bootProperties()).map("-D"::concat).toArray(String[]::new),
                        "-jar",
                        store.root().resolve("shop/build/libs/shop.jar"))) {
            assertThat(shop.outputAtExit(0)).contains("FindUserRow[id=1, name=Ada, email=null] owes 12");
        }
        assertThat(first).containsPattern("(?m):shop:checkQueries$");
    }

    @Test
    void kotlinSeesNullness() throws Exception {
        KotlinIT.assertThatItRuns(GradleBuild.HOME.resolve("kotlin/build/libs/notes.jar"));
    }

    @Test
    void aSecondBuildDoesNothingAndOtherEditsGenerateNothing() throws Exception {
        // Kotlin's first compilation outdates the cached configuration, so only the third build reuses it.
        assertThat(buildAll()).doesNotContain(" executed");

        store.edit("shop/src/main/java/com/example/shop/Signup.java", "long id", "final long id");
        store.edit("shop/src/main/resources/application.properties", "off", "log");
        assertThat(buildAll())
                .contains("Configuration cache entry reused", ":shop:generateQueries UP-TO-DATE")
                .containsPattern("(?m):shop:compileJava$");
    }

    @Test
    void anotherCheckoutIsServedByTheBuildCache(TestInfo test) throws Exception {
        assertThat(copyOf(test, "'shop', 'billing'").succeeds("classes", "checkQueries"))
                .contains(
                        ":shop:generateQueries FROM-CACHE",
                        ":shop:checkQueries FROM-CACHE",
                        ":billing:generateQueries FROM-CACHE",
                        ":billing:compileJava FROM-CACHE");
    }

    @Test
    void followsQueriesMigrationsAndInterfacesUnderOneCachedConfiguration(TestInfo test) throws Exception {
        GradleBuild build = copyOf(test, "'billing'");
        Path generated = build.root().resolve("billing/build/generated/sources/yeshql/java/main/com/example/billing");
        build.edit(INVOICES, "(amount)", "(amuont)");
        assertThat(build.fails(GENERATE))
                .contains("1 error in the queries", "the database rejects query 'addInvoice'")
                .containsPattern("queries/invoices.sql:\\d+:\\d+: ");

        build.edit(INVOICES, "(amuont)", "(amount)");
        build.edit("billing/schema/tables.sql", "integer", "bigint");
        assertThat(build.succeeds(GENERATE)).contains("Configuration cache entry reused");
        assertThat(generated.resolve("InvoicesQueries.java")).content().contains("addInvoice(long amount)");
        assertThat(generated.resolve("TotalsQueries.java")).doesNotExist();

        Files.delete(build.root().resolve(INVOICES));
        build.edit("billing/src/main/java/com/example/billing/Totals.java", "@QueryFile(\"totals\")", "");
        assertThat(build.succeeds(GENERATE)).contains("Configuration cache entry reused");
        assertThat(generated.toFile().list()).containsExactly("TotalsQueries.java");

        build.write(INVOICES, "-- name:remove\nDELETE FROM invoices WHERE amount = :amount;");
        assertThat(build.fails(GENERATE, "-Pyeshql.indexes=fail"))
                .contains("queries/invoices.sql:2:28: query 'remove' scans table 'INVOICES'", "CREATE INDEX");
    }

    @Test
    void followsAFileThatAChangelogIncludes(TestInfo test) throws Exception {
        GradleBuild build = copyOf(test, "'billing'");
        build.edit("billing/build.gradle", "migrations.from", "// migrations.from");
        build.write("billing/src/main/resources/db/changelog/db.changelog-master.yaml", """
                databaseChangeLog:
                  - include:
                      file: parts/tables.sql
                """);
        build.write("billing/src/main/resources/parts/tables.sql", "CREATE TABLE invoices (amount integer);");
        build.succeeds(GENERATE);
        build.edit("billing/src/main/resources/parts/tables.sql", "amount", "price");
        assertThat(build.fails(GENERATE)).contains("the database rejects query 'addInvoice'");
    }

    @Test
    void aMigrationThatBreaksTheRunningReleaseFailsTheCheck(TestInfo test) throws Exception {
        GradleBuild build = copyOf(test, "'billing'");
        Path running = Files.createDirectory(build.root().resolve("running"));
        Files.copy(store.root().resolve("billing/build/libs/billing.jar"), running.resolve("billing.jar"));
        Files.copy(GradleBuild.HOME.resolve("kotlin/build/libs/notes.jar"), running.resolve("notes.jar"));
        build.edit(
                "billing/schema/tables.sql",
                ";",
                "; CREATE TABLE notes (id bigserial, title text NOT NULL, body text);");
        assertThat(build.succeeds("checkQueries", "-Pyeshql.released=running")).doesNotContain("released query");

        build.edit("billing/schema/tables.sql", "integer NOT NULL", "integer NOT NULL, payer text NOT NULL");
        build.edit("billing/schema/tables.sql", "title text NOT NULL", "title text");

        assertThat(build.fails("checkQueries", "-Pyeshql.released=running"))
                .contains(
                        "billing.jar!/queries/invoices.sql:1:1: released query 'addInvoice' inserts no value",
                        "notes.jar!/queries/notes.sql:1:1: released query 'find' reads column 'TITLE' as String");
    }

    @Test
    void theCompilerChecksAHandWrittenInterfaceAgainstAnEditedFile(TestInfo test) throws Exception {
        GradleBuild build = copyOf(test, "'billing'");
        build.succeeds("classes");
        build.edit("billing/src/main/resources/queries/totals.sql", "One Long", "[Long]");
        assertThat(build.fails("classes")).contains("Totals.total does not fit query 'total'");
    }

    @Test
    void anExistingDatabaseIsAskedEveryTimeAndItsPasswordIsNotLogged(TestInfo test) throws Exception {
        GradleBuild build = copyOf(test, "'billing'");
        String url = "jdbc:h2:" + build.root().resolve("existing");
        build.edit("billing/build.gradle", "database = 'h2'", "serverId = 'books'");
        build.edit("billing/build.gradle", "migrations.from", "// migrations.from");
        build.edit("gradle.properties", "kotlin.", "booksUsername=reader\nbooksPassword=open-sesame\nkotlin.");
        execute(url, "CREATE TABLE invoices (amount integer)");
        assertThat(build.succeeds("checkQueries", "-Pyeshql.url=" + url, "--info"))
                .doesNotContain("open-sesame");

        execute(url, "DROP TABLE invoices");
        assertThat(build.fails("checkQueries", "-Pyeshql.url=" + url)).contains("2 errors in the queries");
        assertThat(build.succeeds("checkQueries", "-Pyeshql.url=" + url, "-Pyeshql.check.skip"))
                .contains(":billing:checkQueries SKIPPED");
    }

    private static void execute(String url, String sql) throws Exception {
        try (var connection = DriverManager.getConnection(url, "reader", "open-sesame")) {
            connection.createStatement().execute(sql);
        }
    }

    @Test
    void withoutADatabaseOnlyAskingForTheCheckFails(TestInfo test) throws Exception {
        GradleBuild build = copyOf(test, "'billing'");
        build.edit("billing/build.gradle", "database = 'h2'", "");
        build.edit("billing/build.gradle", "migrations.from", "// migrations.from");
        assertThat(build.succeeds("check", "--dry-run")).contains(GENERATE).doesNotContain("checkQueries");
        assertThat(build.fails("checkQueries")).contains("There is nothing to check", "Give a yeshql.database");
    }

    @Test
    void theDaemonLoadsNoLibraryAndKeepsNoProcess(TestInfo test) throws Exception {
        GradleBuild build = copyOf(test, "'shop', 'billing'");
        build.edit("shop/build.gradle", "dependencies {", """
                tasks.register('inspect') {
                    dependsOn 'generateQueries'
                    def jars = buildscript.configurations.classpath.files*.name
                    doLast {
                        println "jars: ${jars.findAll { it =~ /yeshql|flyway|postgres|^h2/ }}"
                        println "processes: ${ProcessHandle.current().descendants().count()}"
                    }
                }

                dependencies {""");
        build.edit("shop/src/main/resources/db/migration/V1__tables.sql", "email text", "email text NOT NULL");
        assertThat(build.succeeds("inspect"))
                .containsPattern("(?m):shop:generateQueries$")
                .contains("jars: [yeshql-gradle-plugin-" + System.getProperty("yeshql.version") + ".jar]")
                .contains("processes: 0");
    }
}
