package io.yeshql.build.internal.database;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Serves the PostgreSQL of the test class path, where the drivers are too. */
public record NoDownloads() implements Downloads {

    @Override
    public Path jar(String artifact, String version) {
        String name = artifact.substring(artifact.indexOf(':') + 1);
        return Stream.of(System.getProperty("java.class.path").split(java.io.File.pathSeparator))
                .map(Path::of)
                .filter(jar -> jar.getFileName().toString().matches(name + "-\\d.*"))
                .findFirst()
                .orElseGet(() -> org.junit.jupiter.api.Assumptions.abort("the tests have no " + name));
    }

    @Override
    public List<Path> jarWithDependencies(String artifact, String version) {
        return Stream.of(System.getProperty("java.class.path").split(java.io.File.pathSeparator))
                .map(Path::of)
                .toList();
    }

    @Override
    public Optional<String> projectVersion(String artifact) {
        return Optional.empty();
    }

    /** Where the test databases have unpacked the same server. */
    @Override
    public Path cache() {
        return Path.of(System.getProperty("java.io.tmpdir"), "embedded-pg");
    }
}
