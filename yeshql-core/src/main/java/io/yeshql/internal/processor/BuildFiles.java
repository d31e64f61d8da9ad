package io.yeshql.internal.processor;

import io.yeshql.internal.generate.InterfaceSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;

/** The files of a compilation, as far as a processor can reach them. */
final class BuildFiles {

    private static final String PROBE = "queries/yeshql/probe";

    private final Filer filer;

    BuildFiles(Filer filer) {
        this.filer = filer;
    }

    /** Where Maven and most IDEs have copied {@code src/main/resources/queries} by now; it need not exist. */
    Optional<Path> queriesInClassOutput() {
        URI uri;
        try {
            uri = filer.getResource(StandardLocation.CLASS_OUTPUT, "", PROBE).toUri();
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException missing) {
            // Some compilers name only a file that exists, or one that is about to. This one is never written.
            try {
                uri = filer.createResource(StandardLocation.CLASS_OUTPUT, "", PROBE)
                        .toUri();
            } catch (IOException e) {
                return Optional.empty();
            }
        }
        // With no output folder, as when a database compiles a function at run time, javac keeps only the last name.
        return Optional.of(uri)
                .filter(each -> "file".equals(each.getScheme()))
                .map(Path::of)
                .filter(probe -> probe.endsWith(PROBE))
                .map(Path::getParent)
                .map(Path::getParent);
    }

    /** Compilers differ in what they throw for a file that is not there. */
    Optional<InputStream> open(StandardLocation location, String path) {
        try {
            return Optional.of(filer.getResource(location, "", path).openInputStream());
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException missing) {
            return Optional.empty();
        }
    }

    /** None when there is no such file. */
    List<String> lines(StandardLocation location, String path) throws IOException {
        try (InputStream in = open(location, path).orElseGet(InputStream::nullInputStream)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }

    void writeResource(String path, String text) throws IOException {
        try (OutputStream out =
                filer.createResource(StandardLocation.CLASS_OUTPUT, "", path).openOutputStream()) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    void writeSource(InterfaceSource source, List<? extends Element> origins) throws IOException {
        try (Writer out = filer.createSourceFile(source.qualifiedName(), origins.toArray(Element[]::new))
                .openWriter()) {
            out.write(source.text());
        }
    }
}
