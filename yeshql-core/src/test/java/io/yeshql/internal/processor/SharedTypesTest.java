package io.yeshql.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedTypesTest {

    private static final String MODEL = "-- @row Owner = (id :: Long, kind :: Kind)\n-- @enum Kind = A | B";
    private static final String OWNERS = "-- @use model\n-- name:all :: [Owner]\nSELECT * FROM owners";

    @TempDir
    Path folder;

    private Project using(String home, Project... libraries) throws IOException {
        return new Project(folder.resolve("app"), libraries)
                .application("shop.App")
                .query("billing/owners.sql", OWNERS)
                .java(
                        "shop.Use",
                        "class Use { List<" + home
                                + ".Owner> all(shop.queries.billing.OwnersQueries q) { return q.all(); } }");
    }

    @Test
    void aTypeIsGeneratedOnceInItsOwnFile() throws IOException {
        assertThat(using("shop.queries.ModelQueries")
                        .query("model.sql", MODEL)
                        .compile()
                        .all())
                .isEmpty();
    }

    @Test
    void aLibraryKeepsItsTypes() throws IOException {
        Project library =
                new Project(folder.resolve("lib")).query("model.sql", MODEL).java("lib.Any", "class Any {}");
        assertThat(library.compile("-Ayeshql.package=lib.sql").all()).isEmpty();
        Project app = using("lib.sql.ModelQueries", library);

        assertThat(app.compile().all()).isEmpty();
        assertThat(app.generated()).containsExactly("shop.queries.billing.OwnersQueries");
    }

    @Test
    void aLibraryFileWithNoInterfaceGetsOneInTheApplication() throws IOException {
        Project library = new Project(folder.resolve("lib")).query("model.sql", MODEL);

        assertThat(using("shop.queries.ModelQueries", library).compile().all()).isEmpty();
    }

    @Test
    void aHandWrittenInterfaceHasToHoldTheType() throws IOException {
        Project app = using("shop.Model")
                .query("model.sql", MODEL)
                .java("shop.Model", "@QueryFile(\"model\") public interface Model {}");

        assertThat(app.compile().errors())
                .anyMatch(error -> error.contains("owners.sql:1:9: the type Owner belongs in shop.Model"));
    }

    @Test
    void aRowLeftToABuildNamesThePlugin() throws IOException {
        Project app = using("shop.queries.ModelQueries").query("model.sql", "-- @row Owner = table owners");

        assertThat(app.compile().errors()).singleElement().asString().contains("model.sql:1:9", "yeshql-maven-plugin");
    }

    @Test
    void aBuilderCompilesWhateverItsParametersAreCalled() throws IOException {
        Project app = new Project(folder).application("shop.App").query("t.sql", """
                        -- @builder
                        -- @row Builder = (id :: Long)

                        -- name:add :: ()
                        -- @batch
                        -- :params :: Builder
                        -- :missing :: byte[]?
                        INSERT INTO t VALUES (:builder, :build, :class, :params.id, :missing, :größe);

                        -- name:one :: [String]
                        SELECT a FROM t WHERE a = :a;

                        -- name:none
                        DELETE FROM t;
                        """);

        assertThat(app.compile().all()).isEmpty();
        assertThat(app.generatedSources().resolve("shop/queries/TQueries.java"))
                .content()
                .contains("addBatch(Iterable<AddParams> batch)", "one(OneParams params)")
                .doesNotContain("NoneParams");
    }
}
