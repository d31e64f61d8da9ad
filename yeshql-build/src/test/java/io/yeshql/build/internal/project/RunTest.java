package io.yeshql.build.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.build.internal.database.ExistingDatabase;
import io.yeshql.build.internal.database.NoDownloads;
import io.yeshql.build.internal.database.Schema;
import io.yeshql.build.internal.database.SchemaSource;
import io.yeshql.build.internal.database.ScratchDatabase;
import io.yeshql.build.internal.database.ServerOptions;
import io.yeshql.build.internal.index.IndexCheck;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {

    private static final String PETS = "app/PetsQueries.java";

    @TempDir
    Path project;

    private final List<String> log = new ArrayList<>();
    private Diagnostics diagnostics = new Diagnostics();
    private SchemaSource database;
    private IndexCheck indexes = IndexCheck.WARN;

    @BeforeEach
    void writeProject() throws IOException {
        Files.createDirectory(project.resolve("queries"));
        write("schema.sql", "CREATE TABLE pets (id INT PRIMARY KEY, nick VARCHAR)");
        write(
                "queries/pets.sql",
                "-- name:ids :: [_]\nSELECT id FROM pets;\n-- name:nicks :: [String]\nSELECT nick FROM pets;");
        database = new ScratchDatabase(
                Dialect.H2,
                Schema.of(List.of(), List.of(project), Dialect.H2, Map.of()),
                ServerOptions.USUAL,
                new NoDownloads());
    }

    @Test
    void unchangedInputsGiveTheSameOutcomeWithoutADatabase() throws IOException {
        Outcome first = generate().orElseThrow();

        assertThat(first.warnings()).singleElement().asString().startsWith("queries/pets.sql:3:");
        assertThat(generate()).contains(first);
        assertThat(run().check(diagnostics)).contains(first);
        assertThat(databasesUsed()).isOne();
    }

    @Test
    void aUsedTypeIsTakenFromItsFilesHandWrittenInterface() throws IOException {
        write("queries/model.sql", "-- @row Pet = (id :: Integer)\n");
        write("queries/pets.sql", "-- @use model\n\n-- name:all :: [Pet]\nSELECT id FROM pets;");

        Outcome outcome = run().generate(List.of("app"), Map.of("model", "zoo.Model"), false, diagnostics)
                .orElseThrow();

        assertThat(outcome.sources()).containsOnlyKeys(PETS);
        assertThat(outcome.sources().get(PETS)).contains("zoo.Model").doesNotContain("ModelQueries");
    }

    @Test
    void aChangeToTheSchemaAQueryOrThePackageIsSeen() throws IOException {
        assertThat(generate().orElseThrow().sources().get(PETS)).contains("List<Integer> ids()");

        write("schema.sql", "CREATE TABLE pets (id BIGINT PRIMARY KEY, nick VARCHAR)");
        assertThat(generate().orElseThrow().sources().get(PETS)).contains("List<Long> ids()");

        Files.move(project.resolve("queries/pets.sql"), project.resolve("queries/cats.sql"));
        assertThat(generate().orElseThrow().sources()).containsOnlyKeys("app/CatsQueries.java");

        assertThat(run().generate(List.of("b"), Map.of(), false, diagnostics)
                        .orElseThrow()
                        .sources())
                .containsOnlyKeys("b/CatsQueries.java");
    }

    @Test
    void aChangeOfTheIndexesOptionIsSeen() throws IOException {
        generate();
        indexes = IndexCheck.FAIL;
        run().check(diagnostics);

        assertThat(databasesUsed()).isEqualTo(2);
    }

    @Test
    void aMissingIndexIsShownAgainWhenNothingHasChangedAndFailsOnRequest() throws IOException {
        write("queries/pets.sql", "-- name:called :: [_]\nSELECT id FROM pets WHERE nick = :nick;");

        for (int build = 0; build < 2; build++) {
            assertThat(generate().orElseThrow().warnings())
                    .singleElement()
                    .asString()
                    .startsWith("queries/pets.sql:2:27: query 'called' scans table 'PETS'");
        }
        assertThat(databasesUsed()).isOne();
        indexes = IndexCheck.FAIL;
        assertThat(generate()).isEmpty();
    }

    @Test
    void theDemoHasAnIndexForEachFilter() throws IOException {
        Path demo = Path.of("../demo/src/main/resources");
        database = new ScratchDatabase(
                Dialect.H2,
                Schema.of(List.of(), List.of(demo), Dialect.H2, Map.of()),
                ServerOptions.USUAL,
                new NoDownloads());
        Files.delete(project.resolve("queries/pets.sql"));
        for (String file : List.of("queries/authors.sql", "queries/books.sql", "queries/loans.sql")) {
            Files.copy(demo.resolve(file), project.resolve(file));
        }

        assertThat(run().check(diagnostics).orElseThrow().warnings()).isEmpty();
        assertThat(log).singleElement().asString().matches("Checked \\d\\d+ queries against h2");
    }

    @Test
    void aFailureIsNotRememberedAndNamesTheMistakesOfAllFiles() throws IOException {
        write("queries/a.sql", "-- name:a :: [Strng]\nSELECT 1");
        write("queries/b.sql", "-- name:b :: [_]\nSELECT nope");

        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(generate()).isEmpty();
            assertThat(diagnostics.errors())
                    .extracting(error -> error.at().fileAndLine())
                    .containsExactly("queries/a.sql:1", "queries/b.sql:1");
        }
    }

    @Test
    void aMemoryThatWasCutShortIsNotTrusted() throws IOException {
        Outcome first = generate().orElseThrow();
        Path kept = project.resolve("memory/generate.properties");
        Files.write(
                kept,
                Files.readAllLines(kept).stream()
                        .filter(line -> !line.startsWith("source."))
                        .toList());

        assertThat(generate()).contains(first);
    }

    @Test
    void aFileWithAHandWrittenInterfaceIsCheckedButNotGenerated() throws IOException {
        assertThat(run().generate(List.of(), Map.of("pets", "Pets"), false, diagnostics)
                        .orElseThrow()
                        .sources())
                .isEmpty();

        write("schema.sql", "CREATE TABLE cats (id INT)");
        assertThat(run().generate(List.of(), Map.of("pets", "Pets"), false, diagnostics))
                .isEmpty();
    }

    @Test
    void withoutADatabaseABlankIsAnErrorThatSaysWhatToAdd() throws IOException {
        database = null;

        assertThat(generate()).isEmpty();
        assertThat(diagnostics.errors()).singleElement().asString().contains("<database>");
    }

    @Test
    void aLibraryHasToNameItsPackage() {
        assertThatThrownBy(() -> run().generate(List.of(), Map.of(), false, diagnostics))
                .hasMessageContaining("<packageName>");
    }

    @Test
    void anExistingDatabaseIsAskedEveryTime() throws IOException {
        try (Scratch mariadb =
                TestDatabase.MARIADB.create().execute("CREATE TABLE pets (id INT PRIMARY KEY, nick TEXT)")) {
            database = new ExistingDatabase(
                    mariadb.url(), mariadb.pool().getUsername(), mariadb.pool().getPassword(), new NoDownloads());
            assertThat(generate().orElseThrow().sources().get(PETS)).contains("List<Integer> ids()");

            mariadb.execute("ALTER TABLE pets DROP COLUMN nick");
            assertThat(generate()).isEmpty();
            assertThat(run().check(diagnostics)).isEmpty();
        }
    }

    private Optional<Outcome> generate() throws IOException {
        diagnostics = new Diagnostics();
        return run().generate(List.of("app"), Map.of(), false, diagnostics);
    }

    private Run run() {
        return new Run(
                List.of(project.resolve("queries")),
                StandardCharsets.UTF_8,
                database,
                indexes,
                project.resolve("memory"),
                log::add);
    }

    private long databasesUsed() {
        return log.stream().filter(line -> line.startsWith("Checked")).count();
    }

    private void write(String path, String text) throws IOException {
        Files.writeString(project.resolve(path), text);
    }
}
