package io.yeshql.internal.signature;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.generate.InterfaceSource;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.processor.Project;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each case of {@code fit-cases.txt} through the compiler and through reflection. */
class FitCasesTest {

    private static final List<String> COMPILER_SAID = new ArrayList<>();
    private static final Map<String, List<String>> START_UP_SAID = new HashMap<>();
    private static final Map<String, List<String>> FITS = new HashMap<>();

    record Case(String id, String title, Map<String, String> parts) {
        String sql() {
            return parts.getOrDefault("edited to", parts.get("sql"));
        }

        String interfaceName() {
            return FileName.of(id).qualifiedInterface("shop");
        }

        @Override
        public String toString() {
            return title;
        }
    }

    static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        try (InputStream in = FitCasesTest.class.getResourceAsStream("fit-cases.txt")) {
            String[] blocks = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^### ", -1);
            for (String block : Arrays.copyOfRange(blocks, 1, blocks.length)) {
                String[] titled = block.split("\\R", 2);
                Map<String, String> parts = new HashMap<>();
                for (String part : ("sql\n" + titled[1]).split("(?m)^> ", -1)) {
                    String[] named = part.split("\\R", 2);
                    parts.put(named[0], named[1].strip());
                }
                cases.add(new Case("case" + (100 + cases.size()), titled[0], parts));
            }
        }
        return cases;
    }

    @BeforeAll
    static void buildEveryCase(@TempDir Path folder) throws IOException {
        Project project = new Project(folder);
        for (Case each : cases()) {
            project.query(each.id() + ".sql", each.sql());
            String java = each.parts().get("java");
            if (java == null) {
                FileDefinition before = parse(each.id(), each.parts().get("sql"), new Diagnostics());
                project.verbatim(
                        each.interfaceName(), InterfaceSource.of(before, "shop").text());
            } else {
                String text = "@QueryFile(\"" + each.id() + "\") " + java;
                project.java(
                        each.interfaceName(),
                        text.replaceAll("\\bQ\\b", FileName.of(each.id()).interfaceName()));
            }
        }
        project.java("shop.Types", """
                public class Types {
                    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
                    public @interface Nullable {}
                    public record City(String name) {}
                    public record Person(long id, City city) {}
                    public record Pair<A, B>(A left, B right) {}
                    public interface Crud<T, K> { Optional<T> find(K id); }
                    public static class Bean {
                        public City home;
                        public long getUserId() { return 1; }
                        public boolean isActive() { return true; }
                    }
                }
                """);
        COMPILER_SAID.addAll(project.compile("-proc:only").all());
        assertThat(project.compile("-proc:none", "-parameters").errors()).isEmpty();
        try (URLClassLoader loader = project.loader()) {
            for (Case each : cases()) {
                startUp(each, new Reflected(loader));
            }
        }
    }

    private static void startUp(Case each, Reflected classes) {
        Diagnostics diagnostics = new Diagnostics();
        FileDefinition file = parse(each.id(), each.sql(), diagnostics);
        JavaInterface type =
                classes.interfaceOf(classes.load(each.interfaceName()).orElseThrow());
        List<MethodFit> fits = InterfaceFit.check(type, file, classes, Dialect.ASSUMED, diagnostics);
        FITS.put(each.id(), fits.stream().map(FitCasesTest::summary).toList());
        START_UP_SAID.put(
                each.id(), diagnostics.all().stream().map(Diagnostic::render).toList());
    }

    private static FileDefinition parse(String id, String text, Diagnostics diagnostics) {
        return FileParser.parse(id, new Source("queries/" + id + ".sql", text), Dialect.ASSUMED, diagnostics);
    }

    private static String summary(MethodFit fit) {
        String arguments = fit.arguments().stream()
                .map(each -> " " + each.parameter().name() + "=" + each.index()
                        + (each.parameter().headerType().nonNull() instanceof Type.Choice ? "(choice)" : ""))
                .collect(Collectors.joining());
        return fit.method().name() + " " + fit.role() + arguments + " -> "
                + fit.result().spelling() + " as " + fit.rowType().display();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void startUpGivesTheExpectedVerdict(Case each) {
        List<String> said = START_UP_SAID.get(each.id());
        if (each.parts().containsKey("says")) {
            assertThat(String.join("\n", said))
                    .contains(each.parts().get("says").lines().toList());
            assertThat(said)
                    .filteredOn(message -> !message.contains("is stale"))
                    .hasSizeLessThan(2);
        } else {
            assertThat(said).isEmpty();
            assertThat(FITS.get(each.id()))
                    .containsAll(each.parts().get("fits").lines().toList());
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theCompilerSaysWhatStartUpSays(Case each) {
        assertThat(COMPILER_SAID.stream()
                        .filter(message -> message.toLowerCase(Locale.ROOT).contains(each.id()))
                        .map(message -> withoutIndents(message.replaceFirst("^\\w+\\.java:\\d+: ", ""))))
                .containsExactlyInAnyOrderElementsOf(START_UP_SAID.get(each.id()).stream()
                        .map(FitCasesTest::withoutIndents)
                        .toList());
    }

    private static String withoutIndents(String message) {
        return message.replaceAll("\\R *", "\n");
    }
}
