package io.yeshql.gradle.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.tasks.SourceSet;

/** The folders of a source set that people write. Reading those that tasks write would make cycles. */
record Folders(SourceSet sources, ProjectLayout layout) {

    List<File> resources() {
        return written(Stream.of(sources.getResources()));
    }

    List<File> queries() {
        return resources().stream().map(folder -> new File(folder, "queries")).toList();
    }

    List<File> code() {
        return written(Stream.of(sources.getJava(), sources.getExtensions().findByName("kotlin"))
                .filter(SourceDirectorySet.class::isInstance)
                .map(SourceDirectorySet.class::cast));
    }

    private List<File> written(Stream<SourceDirectorySet> sets) {
        Path build = layout.getBuildDirectory().get().getAsFile().toPath();
        return sets.flatMap(set -> set.getSrcDirs().stream())
                .filter(folder -> !folder.toPath().startsWith(build))
                .distinct()
                .toList();
    }
}
