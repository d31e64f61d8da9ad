package io.yeshql.build.internal.project;

import io.yeshql.build.internal.database.SetupException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Where a module's query files are.
 *
 * @param resources the module's resource folders
 * @param directories the folders of query files; none for {@code queries} in the resources
 * @param encoding of the query files
 * @param memory a folder in the build's output, where outcomes are kept between builds
 * @param indexes what to do about a query that no index can serve
 */
public record QueryOptions(List<Path> resources, List<Path> directories, String encoding, Path memory, String indexes) {

    /** The folders that hold query files on the class path, each with a final slash. */
    Set<String> packedFolders() {
        Set<String> packed = new TreeSet<>(Set.of("queries/"));
        for (Path directory : directories) {
            resources.stream()
                    .filter(folder -> directory.startsWith(folder) && !directory.equals(folder))
                    .forEach(folder ->
                            packed.add(folder.relativize(directory).toString().replace(File.separatorChar, '/') + "/"));
        }
        return packed;
    }

    /** The folders of query files that exist. */
    public List<Path> folders() {
        for (Path directory : directories) {
            if (!Files.isDirectory(directory)) {
                throw new SetupException(
                        words -> words.option("directories") + " names " + directory + ", which is not a folder.");
            }
        }
        return directories.isEmpty()
                ? resources.stream()
                        .map(folder -> folder.resolve("queries"))
                        .filter(Files::isDirectory)
                        .toList()
                : directories;
    }
}
