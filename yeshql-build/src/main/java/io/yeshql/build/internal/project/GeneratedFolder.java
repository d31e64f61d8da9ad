package io.yeshql.build.internal.project;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The source root that the plugin owns. */
public record GeneratedFolder(Path root, Charset encoding) {

    /** Makes it hold these files and no others, and gives those that it wrote or removed. The rest keep their dates. */
    public List<Path> update(Map<String, String> sources) throws IOException {
        Files.createDirectories(root);
        List<Path> changed = removeAllBut(sources.keySet());
        for (var source : sources.entrySet()) {
            Path file = root.resolve(source.getKey());
            byte[] bytes = source.getValue().getBytes(encoding);
            if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                Files.write(file, bytes);
                changed.add(file);
            }
        }
        return changed;
    }

    /** Names are compared as text, so that a file whose name changed only in case is replaced on every file system. */
    private List<Path> removeAllBut(Set<String> wanted) throws IOException {
        List<Path> removed = new ArrayList<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                String name = root.relativize(path).toString().replace(java.io.File.separatorChar, '/');
                if (Files.isDirectory(path)) {
                    if (wanted.stream().noneMatch(file -> file.startsWith(name + "/"))) {
                        Files.delete(path);
                    }
                } else if (!wanted.contains(name)) {
                    Files.delete(path);
                    removed.add(path);
                }
            }
        }
        return removed;
    }
}
