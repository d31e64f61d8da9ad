package io.yeshql.gradle.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gradle.api.file.FileCollection;

/** Finds the source files that hold a word. Whether it stands in code is for the fork or the compiler to say. */
final class Mentions {

    private Mentions() {}

    /** Lazy, since a file that is read while a build is configured outdates the configuration cache at each edit. */
    static FileCollection in(FileCollection roots, String... words) {
        return roots.getAsFileTree()
                .matching(files -> files.include("**/*.java", "**/*.kt"))
                .filter(file -> holdsAny(file.toPath(), words));
    }

    static boolean inJava(File root, String... words) {
        if (!root.isDirectory()) {
            return false;
        }
        try (Stream<Path> all = Files.walk(root.toPath(), FileVisitOption.FOLLOW_LINKS)) {
            return all.anyMatch(
                    file -> file.toString().endsWith(".java") && Files.isRegularFile(file) && holdsAny(file, words));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean holdsAny(Path file, String... words) {
        try {
            return Stream.of(words).anyMatch(Files.readString(file, StandardCharsets.ISO_8859_1)::contains);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
