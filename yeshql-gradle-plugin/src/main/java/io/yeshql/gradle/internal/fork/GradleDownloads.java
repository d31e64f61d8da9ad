package io.yeshql.gradle.internal.fork;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.SetupException;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Hands out what Gradle fetched before the task began. */
record GradleDownloads(Request.Fetched fetched) implements Downloads {

    @Override
    public Path jar(String artifact, String version) {
        return fetched.files().stream()
                .filter(file -> is(file, artifact))
                .map(File::toPath)
                .findFirst()
                .orElseThrow(() -> new SetupException("Gradle has not fetched " + artifact + ":" + version
                        + ". Add it to the dependencies of the project, as runtimeOnly."));
    }

    @Override
    public List<Path> jarWithDependencies(String artifact, String version) {
        Stream<Path> others = fetched.files().stream()
                .filter(file -> fetched.jars().stream().noneMatch(jar -> is(file, jar.artifact())))
                .map(File::toPath);
        return Stream.concat(Stream.of(jar(artifact, version)), others).toList();
    }

    private static boolean is(File file, String artifact) {
        return file.getName().startsWith(artifact.substring(artifact.indexOf(':') + 1) + "-");
    }

    @Override
    public Optional<String> projectVersion(String artifact) {
        return fetched.jars().stream()
                .filter(jar -> jar.artifact().equals(artifact))
                .map(Jar::version)
                .findFirst();
    }

    @Override
    public Path cache() {
        return fetched.cache().toPath();
    }
}
