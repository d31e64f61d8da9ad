package io.yeshql.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.util.FileSystemUtils;

/** A copy of the Gradle build in {@code src/it}. All copies share a build cache, and a daemon that no one else uses. */
record GradleBuild(Path root) {
    static final Path HOME = Path.of("target/gradle").toAbsolutePath();

    /**
     * Gradle 9.3.1 reads its configuration cache on several threads that share an unguarded list of services, and now and
     * then fails on it, with or without this plugin. It takes both flags to leave one thread, and gradle.properties cannot
     * set them.
     */
    private static final List<String> CACHE_ON_ONE_THREAD = List.of(
            "-Dorg.gradle.configuration-cache.internal.parallel-load=false",
            "-Dorg.gradle.configuration-cache.internal.share-objects=false");

    static String program() {
        String program = System.getenv("YESHQL_GRADLE");
        Builds.need(program != null, "YESHQL_GRADLE does not name a Gradle program");
        return program;
    }

    static GradleBuild copy(String name) throws IOException {
        FileSystemUtils.copyRecursively(Path.of("src/it/gradle"), HOME.resolve(name));
        FileSystemUtils.copyRecursively(Path.of("src/it/kotlin"), HOME.resolve("kotlin"));
        return new GradleBuild(HOME.resolve(name));
    }

    String succeeds(String... arguments) throws Exception {
        return run(0, arguments);
    }

    String fails(String... arguments) throws Exception {
        return run(1, arguments);
    }

    void edit(String file, String before, String after) throws IOException {
        Path path = root.resolve(file);
        assertThat(path).content().contains(before);
        Files.writeString(path, Files.readString(path).replace(before, after));
    }

    void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    private String run(int status, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                program(),
                "--console=plain",
                "--warning-mode=fail",
                "-Dorg.gradle.daemon.registry.base=" + HOME.resolve("daemons"),
                "-Dorg.gradle.daemon.idletimeout=120000",
                "-Dmaven.repo.local=" + System.getProperty("yeshql.repository")));
        command.addAll(CACHE_ON_ONE_THREAD);
        command.addAll(List.of(arguments));
        Path log = Files.createTempFile(HOME, "build", ".log");
        ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
        builder.environment().put("JAVA_HOME", Builds.THIS_JDK.toString());
        builder.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Process gradle =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            assertThat(gradle.waitFor(10, TimeUnit.MINUTES)).as("ended").isTrue();
        } finally {
            gradle.destroy();
        }
        String output = Files.readString(log);
        assertThat(gradle.exitValue()).as("%s", output).isEqualTo(status);
        return output;
    }
}
