package io.yeshql.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/** The Java types that a program written against the release can name: ours, and those generated from its files. */
class JavaApiTest {
    /** Generated interfaces carry these into users' jars. */
    private static final Set<String> CARRIED = Set.of(
            "io.yeshql.internal.signature.GeneratedQueries",
            "io.yeshql.internal.signature.ParameterNames",
            "io.yeshql.internal.signature.StoredAs");

    @TempDir
    Path output;

    @Test
    void thePublicTypesAreKept() throws IOException, ClassNotFoundException {
        Baseline baseline = new Baseline("library");
        List<Class<?>> types = new ArrayList<>();
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:io/yeshql/**/*.class")) {
            String name = new SimpleMetadataReaderFactory()
                    .getMetadataReader(file)
                    .getClassMetadata()
                    .getClassName();
            boolean ours = name.contains(".internal.")
                    || name.startsWith("io.yeshql.maven.")
                    || name.startsWith("io.yeshql.api.");
            if ((!ours || CARRIED.contains(name)) && baseline.covers(name)) {
                types.add(Class.forName(name));
            }
        }
        baseline.check(JavaTypes.ofLibrary(types));
    }

    @Test
    void whatTheProcessorGeneratesIsKept(@TempDir Path sources) throws IOException {
        Files.writeString(
                sources.resolve("Shop.java"),
                "package shop; @org.springframework.boot.autoconfigure.SpringBootApplication class Shop {}");
        String queries = "-Ayeshql.directory=" + Path.of("queries/declared").toAbsolutePath();

        new Baseline("generated")
                .check(Compiled.surface(
                        sources, output, JavaTypes::ofGenerated, "-processorpath", Compiled.CLASS_PATH, queries));
    }

    @Test
    @Tag("inference")
    void whatTheMavenPluginInfersIsKept() throws IOException {
        new Baseline("inferred")
                .check(Compiled.surface(Path.of("target/inferred"), output, JavaTypes::ofGenerated, "-proc:none"));
    }
}
