package io.yeshql.build.internal.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a run without errors gave. It is kept in the build folder, to stand in for a run with the same inputs.
 *
 * @param sources the text of each generated file, by its path below the source root
 */
public record Outcome(Map<String, String> sources, List<String> warnings) {

    private static final String INPUTS = "inputs";
    private static final String SOURCE = "source.";
    private static final String WARNING = "warning.";

    /** Empty if the file is missing, damaged, or of other inputs. */
    static Optional<Outcome> recall(Path file, Predicate<String> fitsInputs) {
        Properties kept = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            kept.load(in);
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
        Map<String, String> sources = new TreeMap<>();
        kept.stringPropertyNames().stream()
                .filter(key -> key.startsWith(SOURCE))
                .forEach(key -> sources.put(key.substring(SOURCE.length()), kept.getProperty(key)));
        List<String> warnings = IntStream.iterate(0, i -> kept.containsKey(WARNING + i), i -> i + 1)
                .mapToObj(i -> kept.getProperty(WARNING + i))
                .toList();
        return Optional.of(new Outcome(sources, warnings))
                .filter(outcome -> fitsInputs.test(kept.getProperty(INPUTS, ""))
                        && outcome.digest().equals(kept.getProperty("digest")));
    }

    void keep(Path file, String inputs) throws IOException {
        Properties kept = new Properties();
        kept.setProperty(INPUTS, inputs);
        kept.setProperty("digest", digest());
        sources.forEach((path, text) -> kept.setProperty(SOURCE + path, text));
        for (int i = 0; i < warnings.size(); i++) {
            kept.setProperty(WARNING + i, warnings.get(i));
        }
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        try (OutputStream out = Files.newOutputStream(file)) {
            kept.store(out, null);
        }
    }

    /** Shows a file that an interrupted build wrote only in part. */
    private String digest() {
        return new Fingerprint().add(new TreeMap<>(sources)).add(warnings).finish();
    }
}
