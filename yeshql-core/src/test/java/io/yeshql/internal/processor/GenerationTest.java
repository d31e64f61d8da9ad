package io.yeshql.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which interfaces a build gets, in each kind of build. */
class GenerationTest {

    private static final String WIPE = "-- name:wipe\nDELETE FROM t";
    private static final String BY_HAND = "@QueryFile(\"users\") public interface Users { int wipe(); }";

    @TempDir
    Path folder;

    private Project main;

    @BeforeEach
    void createModule() throws IOException {
        main = new Project(folder.resolve("main"));
    }

    @Test
    void anApplicationGetsAnInterfaceForEachFileThatHasNone() throws IOException {
        main.application("shop.App")
                .query("users.sql", WIPE)
                .query("order items.SQL", WIPE)
                .query("billing/invoices.sql", WIPE)
                .query("notes.txt", "not SQL ?")
                .query("._users.sql", "not SQL ?")
                .java("shop.data.Users", BY_HAND)
                .java(
                        "shop.Till",
                        "class Till { int run(shop.queries.billing.InvoicesQueries q) { return q.wipe(); } }");

        assertThat(main.compile().all()).isEmpty();
        assertThat(main.generated())
                .containsExactly("shop.queries.OrderItemsQueries", "shop.queries.billing.InvoicesQueries");
    }

    @Test
    void aCompilerWithNoOutputFolderLeavesTheWorkingDirectoryAlone() throws Exception {
        assertThat(main.application("shop.App").compile().all()).isEmpty();
        Path work = Files.createDirectories(folder.resolve("queries"));
        Files.writeString(work.resolve("users.sql"), WIPE);
        Files.writeString(work.resolve("Function.java"), "class Function {}");

        String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
        Process compiler = new ProcessBuilder(
                        javac, "-cp", main.classPath(), "-processorpath", main.classPath(), "Function.java")
                .directory(work.toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(compiler.getInputStream()).hasContent("");
        assertThat(compiler.waitFor()).isZero();
        assertThat(work.toFile().list()).containsExactlyInAnyOrder("users.sql", "Function.java", "Function.class");
    }

    @Test
    void theExamplesOfTheManualCompile() throws IOException {
        Path examples = Path.of("src/test/resources/io/yeshql/internal/processor/manual");
        for (String path : List.of(
                "classes/queries/users.sql",
                "classes/queries/orders.sql",
                "src/shop/Accounts.java",
                "src/shop/Orders.java")) {
            main.file(path, Files.readString(examples.resolve(path)));
        }

        assertThat(main.application("shop.App").compile().all()).isEmpty();
        assertThat(main.generated()).containsExactly("shop.queries.UsersQueries");
    }

    @Test
    void aRecompileOfOneClassPicksUpAnEditedFileAndLeavesCompiledInterfacesAlone() throws IOException {
        main.application("shop.App")
                .query("users.sql", WIPE)
                .query("orders.sql", WIPE)
                .java("shop.data.Users", BY_HAND);
        assertThat(main.compile().all()).isEmpty();

        main.query("orders.sql", "-- name:clear\nDELETE FROM t")
                .java("shop.Till", "class Till { int run(shop.queries.OrdersQueries q) { return q.clear(); } }");

        assertThat(main.recompile("shop.Till").all()).isEmpty();
        assertThat(main.compile().all()).isEmpty();
        assertThat(main.generated()).containsExactly("shop.queries.OrdersQueries");
    }

    @Test
    void aRecompileChecksAnEditedFileAgainstItsCompiledInterface() throws IOException {
        main.application("shop.App")
                .query("users.sql", WIPE)
                .java("shop.data.Users", BY_HAND)
                .compile();

        main.query("users.sql", "-- name:wipe :: ()\nDELETE FROM t");

        assertThat(main.recompile("shop.App").errors())
                .singleElement()
                .asString()
                .contains("Users.wipe does not fit");
    }

    @Test
    void testsGetInterfacesForTheirOwnFilesOnly() throws IOException {
        main.application("shop.App")
                .query("users.sql", WIPE)
                .query("orders.sql", WIPE)
                .java("shop.data.Users", BY_HAND);
        main.compile();
        Project tests = new Project(folder.resolve("tests"), main)
                .query("users.sql", WIPE)
                .query("orders.sql", WIPE)
                .query("fixtures.sql", WIPE)
                .java("shop.AppTest", "class AppTest { shop.queries.FixturesQueries fixtures; }");

        assertThat(tests.compile().all()).isEmpty();
        assertThat(tests.generated()).containsExactly("shop.queries.FixturesQueries");
    }

    @Test
    void aFolderGivenToBothCompilationsIsGeneratedOnce() throws IOException {
        String option = "-Ayeshql.directory=" + folder.resolve("main/resources/queries");
        main.application("shop.App").file("resources/queries/users.sql", WIPE);
        Project tests = new Project(folder.resolve("tests"), main).application("other.TestApp");

        assertThat(main.compile(option).all()).isEmpty();
        assertThat(tests.compile(option).all()).isEmpty();
        assertThat(main.generated()).containsExactly("shop.queries.UsersQueries");
        assertThat(tests.generated()).isEmpty();
    }

    @Test
    void eachApplicationGetsItsOwnUnlessItIsInsideAnother() throws IOException {
        main.application("shop.App")
                .application("shop.Second")
                .application("shop.admin.App")
                .application("shopping.App");

        assertThat(main.query("users.sql", WIPE).compile().all()).isEmpty();
        assertThat(main.generated()).containsExactly("shop.queries.UsersQueries", "shopping.queries.UsersQueries");
    }

    @Test
    void aLibraryGeneratesOnlyWhenItNamesAPackage() throws IOException {
        main.query("users.sql", WIPE).java("lib.Plain", "class Plain {}");

        assertThat(main.compile().all()).isEmpty();
        assertThat(main.generated()).isEmpty();
        assertThat(main.compile("-Ayeshql.package=lib.sql").all()).isEmpty();
        assertThat(main.generated()).containsExactly("lib.sql.UsersQueries");
    }

    @Test
    void aFileWhoseInterfaceIsInADependencyGetsNoSecondOne() throws IOException {
        Project library = new Project(folder.resolve("library")).java("lib.Users", BY_HAND);
        assertThat(library.compile().warnings()).singleElement().asString().contains("only checked at start-up");
        Project application = new Project(folder.resolve("app"), library)
                .application("shop.App")
                .query("users.sql", WIPE);

        assertThat(application.compile().all()).isEmpty();
        assertThat(application.generated()).isEmpty();
    }

    @Test
    void anInterfaceThatThePluginGeneratedIsKeptWithItsInferredTypes() throws IOException {
        main.application("shop.App")
                .query("users.sql", "-- name:ids :: [_]\nSELECT id FROM t")
                .java("shop.queries.UsersQueries", """
                        @QueryFile("users") @io.yeshql.internal.signature.GeneratedQueries
                        public interface UsersQueries { List<Long> ids(); }
                        """);

        assertThat(main.compile().all()).isEmpty();
        assertThat(main.recompile("shop.App").all()).isEmpty();
        assertThat(main.generated()).isEmpty();
    }

    @Test
    void filesAndInterfacesCanUseTypesThatAreGeneratedInTheSameBuild() throws IOException {
        main.application("shop.App")
                .query("kinds.sql", "-- @enum Kind = A | B\n" + WIPE)
                .query("orders.sql", "-- name:kinds :: [shop.queries.KindsQueries.Kind]\nSELECT kind FROM t")
                .java("shop.Inline", """
                        @QueryFile interface Inline {
                            @InlineQuery("SELECT kind FROM t") List<shop.queries.KindsQueries.Kind> kinds();
                        }
                        """);

        assertThat(main.compile().all()).isEmpty();
        assertThat(main.generated()).hasSize(2);
    }

    @Test
    void filesAreReadInTheGivenEncoding() throws IOException {
        main.application("shop.App").query("users.sql", "");
        Files.writeString(
                main.classes().resolve("queries/users.sql"), "-- Größe\n" + WIPE, StandardCharsets.ISO_8859_1);

        assertThat(main.compile().errors()).singleElement().asString().startsWith("queries/users.sql:1:");
        assertThat(main.compile("-Ayeshql.encoding=ISO-8859-1").all()).isEmpty();
        assertThat(main.generatedSources().resolve("shop/queries/UsersQueries.java"))
                .content(StandardCharsets.UTF_8)
                .contains("Größe");
    }
}
