package io.yeshql.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishingIT {
    private static final String CORE = "yeshql-core";
    private static final String SPRING = "yeshql-spring";
    private static final String AUTOCONFIGURE = "yeshql-spring-boot-autoconfigure";
    private static final String STARTER = "yeshql-spring-boot-starter";

    @Test
    void theStarterAddsOnlyItsOwnJarsToSpringsJdbcStarter() throws IOException {
        List<String> springs = resolvedBy("spring");
        String version = ":jar:" + System.getProperty("yeshql.version") + ":compile";
        assertThat(springs).anyMatch(each -> each.contains(":HikariCP:"));
        assertThat(resolvedBy("yeshql"))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                springs.stream(),
                                Stream.of(CORE, SPRING, AUTOCONFIGURE, STARTER)
                                        .map(name -> "io.yeshql:" + name + version))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {CORE, SPRING, AUTOCONFIGURE, STARTER})
    void aPublishedPomManagesNoVersion(String module) {
        assertThat(Path.of("../..", module, "target/.flattened-pom.xml"))
                .content()
                .contains("<description>")
                .doesNotContain("<parent>", "<dependencyManagement>", "test-databases");
    }

    @Test
    void boot3GetsNothingOfBoot4() throws IOException {
        assertThat(entriesOf(Builds.consumer("boot3/target/boot3-1.jar")))
                .filteredOn(name -> name.startsWith("BOOT-INF/lib/spring-"))
                .isNotEmpty()
                .allMatch(name -> name.matches(".*-(3\\.5|6\\.2)\\.\\d+\\.jar"));
    }

    @ParameterizedTest
    @ValueSource(strings = {CORE, SPRING, AUTOCONFIGURE})
    void bothGenerationsOfBootRanTheJarThatWasJustBuilt(String module) throws IOException {
        Path built = Builds.artifact(module, ".jar");
        for (String application : List.of("shop/target/shop-1.jar", "boot3/target/boot3-1.jar")) {
            try (ZipFile fatJar = new ZipFile(Builds.consumer(application).toFile())) {
                assertThat(fatJar.getInputStream(fatJar.getEntry("BOOT-INF/lib/" + built.getFileName())))
                        .hasBinaryContent(Files.readAllBytes(built));
            }
        }
    }

    @Test
    void theJarsAreNamedModulesThatShareNoPackage() {
        var modules = ModuleFinder.of(Stream.of(CORE, SPRING, AUTOCONFIGURE, STARTER)
                        .map(module -> Builds.artifact(module, ".jar"))
                        .toArray(Path[]::new))
                .findAll();
        assertThat(modules)
                .extracting(module -> module.descriptor().name())
                .containsExactlyInAnyOrder(
                        "io.yeshql", "io.yeshql.spring", "io.yeshql.spring.autoconfigure", "io.yeshql.spring.starter");
        assertThat(modules).flatMap(module -> module.descriptor().packages()).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({CORE + ",io/yeshql/QueryFile", SPRING + ",io/yeshql/spring/QueryFactory"})
    void sourcesAreWholeAndJavadocIsThePublicApi(String module, String type) throws IOException {
        Builds.need(Boolean.getBoolean("yeshql.release"), "sources and Javadoc are built with -Prelease");
        assertThat(entriesOf(Builds.artifact(module, "-sources.jar")))
                .contains(type + ".java")
                .anyMatch(name -> name.contains("/internal/"));
        assertThat(entriesOf(Builds.artifact(module, "-javadoc.jar")))
                .contains(type + ".html")
                .noneMatch(name -> name.contains("/internal/"));
    }

    @Test
    void aModuleThatIsNotTheProductIsNotDeployed() throws IOException {
        try (Stream<Path> folders = Stream.concat(Files.list(Path.of("../..")), Files.list(Path.of("..")))) {
            assertThat(folders.filter(folder -> !folder.getFileName().toString().startsWith("yeshql-"))
                            .map(folder -> folder.resolve("pom.xml"))
                            .filter(Files::exists))
                    .isNotEmpty()
                    .allSatisfy(pom -> assertThat(pom).content().contains("<maven.deploy.skip>true<"));
        }
    }

    private static List<String> resolvedBy(String module) throws IOException {
        return Files.readAllLines(Builds.consumer("bare/" + module + "/target/dependencies.txt")).stream()
                .filter(line -> line.contains(":jar:"))
                .map(line -> line.strip().replaceFirst("[^\\w.:-].*", ""))
                .toList();
    }

    private static List<String> entriesOf(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
