package io.yeshql.build.internal.release;

import io.yeshql.build.internal.archive.Packed;
import io.yeshql.build.internal.archive.ReleaseFiles;
import io.yeshql.build.internal.database.Schema;
import io.yeshql.internal.dialect.Dialect;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds in a release the migrations that it was built with, where today's project has its own. */
record ReleasedSchema(ReleaseFiles release, Schema today, Dialect dialect) {

    /** What a migration or a changelog can be or include. Flyway would run a shell script as a migration. */
    private static final List<String> DATA = List.of(".sql", ".xml", ".yaml", ".yml", ".json", ".csv", ".properties");

    /** Copies them into the folder. Empty if the release does not hold them. */
    Optional<Schema> unpack(Path folder) throws IOException {
        Set<String> names = new HashSet<>();
        for (Path source : today.sources()) {
            try (Stream<Path> all = Files.walk(source)) {
                all.forEach(file -> names.add(String.valueOf(file.getFileName())));
            }
        }
        // Of an application's jars, the one that is built from this module, or from the one with its migrations.
        List<Map<String, Packed>> roots = release.roots();
        long[] likeness =
                roots.stream().mapToLong(root -> likeness(root, names)).toArray();
        List<Integer> likeliest = IntStream.range(0, roots.size())
                .filter(i -> i == 0 || likeness[i] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -likeness[i]))
                .toList();
        for (int root : likeliest) {
            Path resources = folder.resolve(String.valueOf(root));
            copy(roots.get(root), resources);
            Optional<Schema> found = in(resources);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private long likeness(Map<String, Packed> root, Set<String> names) {
        return root.keySet().stream()
                .filter(ReleasedSchema::isData)
                .filter(path -> names.contains(path.substring(path.lastIndexOf('/') + 1))
                        || today.resourceFolders().stream()
                                .anyMatch(folder -> new File(folder.toFile(), path).exists()))
                .count();
    }

    private static boolean isData(String path) {
        return DATA.stream().anyMatch(path.toLowerCase(Locale.ROOT)::endsWith);
    }

    private static void copy(Map<String, Packed> root, Path folder) throws IOException {
        for (Map.Entry<String, Packed> file : root.entrySet()) {
            if (isData(file.getKey())) {
                Path target = folder.resolve(file.getKey()).normalize();
                if (!target.startsWith(folder.normalize())) {
                    throw Packed.unreadable(file.getValue().place(), "its path leads out of the archive");
                }
                Files.createDirectories(target.getParent());
                file.getValue().saveAs(target);
            }
        }
    }

    private Optional<Schema> in(Path resources) {
        List<Path> sources = new ArrayList<>();
        for (Path given : today.sources()) {
            Path source = given.toAbsolutePath().normalize();
            Optional<Path> below = today.resourceFolders().stream()
                    .map(folder -> folder.toAbsolutePath().normalize())
                    .filter(source::startsWith)
                    .map(folder -> folder.relativize(source))
                    .findFirst();
            Optional<Path> packed = below.map(Stream::of)
                    .orElseGet(() -> IntStream.range(0, source.getNameCount())
                            .mapToObj(start -> source.subpath(start, source.getNameCount())))
                    .map(resources::resolve)
                    .filter(Files::exists)
                    .findFirst();
            // What is in the resources and not in the release is new. What is outside them may be anything.
            if (packed.isEmpty() && below.isEmpty()) {
                return Optional.empty();
            }
            packed.filter(path -> !sources.contains(path)).ifPresent(sources::add);
        }
        return sources.isEmpty()
                ? Schema.ifAny(List.of(resources), dialect, today.flyway())
                : Optional.of(new Schema(sources, List.of(resources), today.flyway()));
    }
}
