package io.yeshql.build.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.build.internal.project.Findings;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the option to the messages, on scratch databases. */
class ReleaseCheckTest {

    private static final String TABLES =
            "CREATE TABLE pets (id INT PRIMARY KEY, name VARCHAR(20) NOT NULL, age INT NOT NULL, nick VARCHAR(9));";
    private static final String V1 = "db/migration/V1__tables.sql";

    /** The files of a release without its migrations. The query 'nicks' was doubtful from the start. */
    private static Map<String, byte[]> code;

    private Project project;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        code = new Project(folder)
                .write(V1, TABLES)
                .write("queries/model.sql", "-- @row Pet = table pets\n")
                .write("queries/pets.sql", """
                        -- @use model

                        -- name:all :: [Pet]
                        SELECT * FROM pets;

                        -- name:names :: [String]
                        SELECT name FROM pets;

                        -- name:nicks :: [String]
                        SELECT nick FROM pets;

                        -- name:today :: One String
                        -- @dialect postgresql
                        SELECT nowhere FROM pets;

                        -- name:today :: One String
                        SELECT 'x';
                        """)
                .write(
                        "queries/reports.sql",
                        "-- @template warehouse\n\n-- name:facts :: [Long]\nSELECT id FROM facts;")
                .write("Inline.java", """
                        package app;
                        import io.yeshql.*;
                        interface Counting<T> { @InlineQuery("SELECT age FROM pets") java.util.List<T> ages(); }
                        @QueryFile interface Inline extends Counting<Integer> {}
                        @QueryFile(template = "warehouse")
                        interface Elsewhere { @InlineQuery("SELECT id FROM facts") long first(); }
                        """)
                .compile();
        code.remove(V1);
    }

    @BeforeEach
    void writeProject(@TempDir Path folder) throws IOException {
        project = new Project(folder).write(V1, TABLES);
    }

    @Test
    void anAdditiveChangeIsSilent() throws IOException {
        Path release = release();
        project.write("db/migration/V2__more.sql", "ALTER TABLE pets ADD born DATE;");

        Findings findings = project.check(release);

        assertThat(findings.errors()).isEmpty();
        assertThat(findings.warnings()).isEmpty();
        assertThat(project.log).containsExactly("Checked 5 queries of shop-1.0.jar against h2");
    }

    @Test
    void eachErrorNamesItsQueryAndItsMigration() throws IOException {
        Path release = release();
        breakInThreeMigrations();

        assertThat(errors(release))
                .containsExactly(
                        "shop-1.0.jar!/app.Inline#ages:1 V4__age.sql",
                        "shop-1.0.jar!/queries/pets.sql:3 V4__age.sql",
                        "shop-1.0.jar!/queries/pets.sql:3 V2__name.sql",
                        "shop-1.0.jar!/queries/pets.sql:6 V2__name.sql");
    }

    @Test
    void withoutItsMigrationsTodaysHistoryTellsWhatIsNew() throws IOException {
        Path release = project.jar(code);
        assertThat(project.check(release))
                .extracting(Findings::errors, Findings::warnings)
                .containsOnly(List.of());

        breakInThreeMigrations();

        assertThat(errors(release)).hasSize(4).contains("shop-1.0.jar!/queries/pets.sql:6 V2__name.sql");
    }

    @Test
    void whatAMigrationBeforeTheReleaseBroughtAboutIsNotNew() throws IOException {
        project.write(V1, TABLES.replace("(9)", "(9) NOT NULL"))
                .write("db/migration/V2__nick.sql", "ALTER TABLE pets ALTER nick DROP NOT NULL;");

        assertThat(errors(release())).isEmpty();
    }

    @Test
    void aScriptThatIsEditedIsComparedWithTheReleasesOwn() throws IOException {
        Files.delete(project.resources.resolve(V1));
        Files.delete(project.resources.resolve("db/migration"));
        project.database = "sqlite";
        project.write("schema.sql", TABLES);
        Path release = release();
        project.write("schema.sql", TABLES.replace("(20) NOT NULL", "(20)"));

        assertThat(errors(release))
                .containsExactly(
                        "shop-1.0.jar!/queries/pets.sql:3 schema.sql", "shop-1.0.jar!/queries/pets.sql:6 schema.sql");
    }

    @Test
    void whereNothingTellsWhatIsNewOnlyWhatWasInferredFailsAndTheRestWarns() throws IOException {
        project.migrations = List.of(
                Files.writeString(project.folder.resolve("tables.sql"), TABLES.replace("(20) NOT NULL", "(20)")));

        Findings findings = project.check(project.jar(code));

        assertThat(findings.errors()).singleElement().asString().contains("'all'");
        assertThat(findings.warnings()).hasSize(2).allMatch(warning -> warning.contains("cannot be told"));
    }

    @Test
    void aChangeSetIsNamed() throws IOException {
        String changelog = "--liquibase formatted sql\n\n--changeset ann:1\n" + TABLES + "\n";
        project.write("db/log.sql", changelog);
        project.migrations = List.of(project.resources.resolve("db/log.sql"));
        Path release = release();
        project.write(
                "db/log.sql",
                changelog + "--changeset ann:2\nALTER TABLE pets ALTER name DROP NOT NULL;\n"
                        + "--changeset ann:3\nALTER TABLE pets ADD born DATE;\n");

        assertThat(errors(release)).hasSize(2).allMatch(error -> error.endsWith("the change set db/log.sql::2::ann"));
    }

    @Test
    void anExistingDatabaseIsOnlyAsked() throws IOException {
        Path release = release();
        project.write("db/migration/V2__name.sql", "ALTER TABLE pets ALTER name DROP NOT NULL;");
        try (Scratch existing = TestDatabase.H2.create().execute(TABLES)) {
            project.use(existing);
            assertThat(errors(release)).isEmpty();

            existing.execute("ALTER TABLE pets ALTER name DROP NOT NULL");

            assertThat(errors(release)).hasSize(2).allMatch(error -> error.endsWith("V2__name.sql"));
        }
    }

    @Test
    void aBootJarItsLibrariesAndAnUnpackedOneAreRead() throws IOException {
        Map<String, byte[]> library = new TreeMap<>(code);
        library.keySet().removeIf(path -> !path.contains("Inline") && !path.contains("Counting"));
        Map<String, byte[]> boot = new TreeMap<>(Map.of("BOOT-INF/lib/counts-2.jar", Project.zip(library)));
        code.forEach((path, bytes) -> boot.put("BOOT-INF/classes/" + path, bytes));
        library.keySet().forEach(path -> boot.remove("BOOT-INF/classes/" + path));
        boot.put("BOOT-INF/classes/" + V1, TABLES.getBytes(StandardCharsets.UTF_8));
        Path unpacked = project.folder.resolve("app");
        for (Map.Entry<String, byte[]> file : boot.entrySet()) {
            Files.createDirectories(unpacked.resolve(file.getKey()).getParent());
            Files.write(unpacked.resolve(file.getKey()), file.getValue());
        }
        project.write("db/migration/V2__age.sql", "ALTER TABLE pets DROP age;");

        assertThat(errors(project.jar(boot)))
                .containsExactly(
                        "counts-2.jar!/app.Inline#ages:1 V2__age.sql", "shop-1.0.jar!/queries/pets.sql:3 V2__age.sql");
        assertThat(errors(unpacked))
                .containsExactly("app/queries/pets.sql:3 V2__age.sql", "counts-2.jar!/app.Inline#ages:1 V2__age.sql");
    }

    @Test
    void aQueryThatItsOwnSchemaRefusedIsLeftOut() throws IOException {
        project.write("queries/other.sql", "-- name:other :: [Long]\nSELECT id FROM elsewhere;");

        assertThat(errors(release())).isEmpty();
        assertThat(project.log)
                .singleElement()
                .asString()
                .endsWith("1 more did not fit the release's own schema either");
    }

    @Test
    void anotherModulesQueriesAreNotHeldAgainstASchemaThatIsInNoJar() throws IOException {
        project.migrations =
                List.of(Files.writeString(project.folder.resolve("bills.sql"), "CREATE TABLE bills (id INT);"));
        project.write("queries/bills.sql", "-- name:ids :: [Long?]\nSELECT id FROM bills;");
        Map<String, byte[]> boot = new TreeMap<>(code);
        boot.keySet().removeIf(path -> path.contains("Pets") || path.contains("pets"));
        boot.put("BOOT-INF/lib/bills.jar", Project.zip(Project.filesIn(project.resources)));
        Path release = project.jar(boot);

        assertThat(project.check(release).errors()).isEmpty();
        assertThat(project.check(release).warnings()).singleElement().asString().contains("taken for another's");

        Files.writeString(project.migrations.get(0), "CREATE TABLE invoices (id INT);");
        assertThat(errors(release)).singleElement().asString().startsWith("bills.jar!/queries/bills.sql:1");
    }

    @Test
    void whatCannotBeCheckedIsAWarning() throws IOException {
        Map<String, byte[]> files = new TreeMap<>(code);
        files.keySet().removeIf(path -> path.startsWith("app/PetsQueries"));
        files.put("queries/odd.sql", "-- name:odd :: [Strng]\nSELECT 1;".getBytes(StandardCharsets.UTF_8));

        assertThat(project.check(project.jar(files)).warnings())
                .satisfiesExactly(
                        odd -> assertThat(odd)
                                .startsWith("shop-1.0.jar!/queries/odd.sql:1:")
                                .contains("not checked"),
                        all -> assertThat(all).contains("'all' is checked without its row"));
    }

    private void breakInThreeMigrations() throws IOException {
        project.write("db/migration/V2__name.sql", "ALTER TABLE pets ALTER name DROP NOT NULL;")
                .write("db/migration/V3__born.sql", "ALTER TABLE pets ADD born DATE;")
                .write("db/migration/V4__age.sql", "ALTER TABLE pets RENAME COLUMN age TO years;");
    }

    /** With the resources as they are now. */
    private Path release() throws IOException {
        Map<String, byte[]> files = Project.filesIn(project.resources);
        files.putAll(code);
        return project.jar(files);
    }

    /** The place of each, and what it blames. */
    private List<String> errors(Path release) {
        return project.check(release).errors().stream()
                .map(error -> error.at().fileAndLine() + " " + error.message().replaceFirst("(?s).*\nCaused by ", ""))
                .toList();
    }
}
