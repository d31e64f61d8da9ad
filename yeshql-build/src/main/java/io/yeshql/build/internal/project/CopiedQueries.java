package io.yeshql.build.internal.project;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The query files in the class output. A build may leave the copy of a resource that was deleted or renamed, and the
 * annotation processor and the application would go on reading it.
 *
 * @param memory where the names of the last build's files are kept
 */
public record CopiedQueries(Path folder, Path memory) {

    /** Removes the copies of files that the last build saw and that are gone. What others put there stays. */
    public void removeStale(List<Path> sources) throws IOException {
        Set<String> present = namesIn(sources);
        Path list = memory.resolve("files.txt");
        List<String> before = Files.exists(list) ? Files.readAllLines(list) : List.of();
        for (String name : namesIn(List.of(folder))) {
            if (before.contains(name) && !present.contains(name)) {
                Files.delete(folder.resolve(name));
            }
        }
        if (!before.equals(List.copyOf(present))) {
            Files.createDirectories(memory);
            Files.write(list, present);
        }
    }

    private static Set<String> namesIn(List<Path> roots) throws IOException {
        Set<String> names = new TreeSet<>();
        for (Path root : roots.stream().filter(Files::isDirectory).toList()) {
            try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                all.filter(Files::isRegularFile)
                        .forEach(file -> names.add(root.relativize(file).toString()));
            }
        }
        return names;
    }
}
