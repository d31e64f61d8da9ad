package io.yeshql.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Parameter;
import io.yeshql.internal.definition.Query;
import io.yeshql.internal.definition.Result;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.processor.Project;
import io.yeshql.internal.signature.InterfaceFit;
import io.yeshql.internal.signature.JavaInterface;
import io.yeshql.internal.signature.MethodFit;
import io.yeshql.internal.signature.Reflected;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** After a deliberate change, {@code -Dyeshql.updateGolden=true} rewrites the expected files. */
class InterfaceSourceTest {

    private static final Path GOLDEN = Path.of("src/test/resources/io/yeshql/internal/generate");
    private static final List<String> FILES = List.of("library", "awkward");

    @TempDir
    Path folder;

    @ParameterizedTest
    @FieldSource("FILES")
    void writesTheExpectedSource(String name) throws IOException {
        String text = InterfaceSource.of(golden(name), "shop.queries").text();
        Path expected = GOLDEN.resolve(name + ".java.txt");
        if (Boolean.getBoolean("yeshql.updateGolden")) {
            Files.writeString(expected, text);
        }

        assertThat(text).isEqualToNormalizingNewlines(Files.readString(expected));
    }

    @ParameterizedTest
    @FieldSource("FILES")
    void theSourceCompilesWithoutWarningsAndFitsItsFile(String name) throws IOException {
        assertCompilesAndFits(golden(name), golden(name));
    }

    @Test
    void randomMarkupInCommentsAndTextsStaysText() throws IOException {
        List<String> pieces = List.of(
                "*",
                "/",
                "\\",
                "u",
                "002a",
                "000a",
                "@",
                "{",
                "}",
                "<",
                ">",
                "&",
                "\"",
                "%s",
                "$1",
                " ",
                "\t",
                "\f",
                "\0",
                "\u0085",
                "\u2028",
                "\u202e",
                "\uD83D\uDE00",
                "\u00e9",
                "deprecated",
                "pre",
                "#",
                ";");
        Random random = new Random(1);
        Supplier<String> noise =
                () -> random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
        StringBuilder sql = new StringBuilder();
        for (int i = 0; i < 60; i++) {
            sql.append("-- @enum E%d = A '%s'\n".formatted(i, noise.get().replace('\0', ' ')));
        }
        for (int i = 0; i < 60; i++) {
            sql.append("-- name:q%d :: [E%1$d]\n-- x %s\n--\n-- x%s\nSELECT '%s'\n"
                    .formatted(i, noise.get(), noise.get(), noise.get()));
        }
        FileDefinition file = parse("noise", sql.toString());

        assertCompilesAndFits(file, file);
    }

    @Test
    void typesThatThePluginInferredFitTheFileThatLeavesThemOut() throws IOException {
        FileDefinition written = parse("books", "-- name:by :: [_]\nSELECT * FROM books WHERE author_id = :author_id");
        Query query = written.queries().get(0);
        Type id = new Type.Builtin(Scalar.LONG);
        Type.Enumeration state =
                new Type.Enumeration("State", List.of(new Type.Constant("ON_LOAN", "on loan")), query.at());
        Type row = new Type.Tuple(List.of(
                new Type.Component("id", id, false), new Type.Component("state", new Type.Maybe(state), false)));
        Query inferred = query.withTypes(
                List.of(new Parameter("author_id", id, false, query.at())), new Result.Rows(Result.Shape.LIST, row));
        FileDefinition filled =
                new FileDefinition("books", written.source(), "", null, List.of(state), List.of(inferred));

        assertThat(InterfaceSource.of(filled, "shop").text())
                .contains("List<ByRow> by(long authorId);", "record ByRow(long id, @Nullable State state) {}")
                .contains("@StoredAs(\"on loan\")");
        assertCompilesAndFits(filled, written);
    }

    @Test
    void aRowTooWideForJavaIsRefused() {
        String row = String.join(", ", Collections.nCopies(128, "Long"));
        Diagnostics diagnostics = new Diagnostics();

        InterfaceSource.check(parse("wide", "-- name:all :: (" + row + ")\nSELECT * FROM t"), diagnostics);

        assertThat(diagnostics.errors().stream().map(Diagnostic::message))
                .singleElement()
                .asString()
                .startsWith("the row of query 'all' has 128 values");
    }

    private void assertCompilesAndFits(FileDefinition generatedFrom, FileDefinition atRunTime) throws IOException {
        InterfaceSource source = InterfaceSource.of(generatedFrom, "shop.queries");
        Project project = new Project(folder).verbatim(source.qualifiedName(), source.text());

        assertThat(project.compile("-proc:none", "-Xdoclint:all/protected").all())
                .isEmpty();

        try (URLClassLoader loader = project.loader()) {
            Reflected classes = new Reflected(loader);
            JavaInterface type =
                    classes.interfaceOf(classes.load(source.qualifiedName()).orElseThrow());
            Diagnostics diagnostics = new Diagnostics();
            List<MethodFit> fits = InterfaceFit.check(type, atRunTime, classes, Dialect.H2, diagnostics);
            assertThat(diagnostics.all().stream().map(Diagnostic::render)).isEmpty();
            assertThat(fits).hasSameSizeAs(type.methods()).isNotEmpty();
        }
    }

    private static FileDefinition golden(String name) throws IOException {
        return parse(name, Files.readString(GOLDEN.resolve(name + ".sql")));
    }

    private static FileDefinition parse(String name, String text) {
        Diagnostics diagnostics = new Diagnostics();
        FileDefinition file =
                FileParser.parse(name, new Source("queries/" + name + ".sql", text), Dialect.ASSUMED, diagnostics);
        diagnostics.throwIfErrors();
        return file;
    }
}
