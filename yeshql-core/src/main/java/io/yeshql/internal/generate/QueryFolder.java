package io.yeshql.internal.generate;

import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.ClassPathFiles;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.SourceDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads query files as a build finds them.
 *
 * @param maxBytes the largest file that is read
 * @param dialect how to lex where a file does not say
 */
public record QueryFolder(Charset encoding, long maxBytes, Dialect dialect) {

    private static final String SHOWN = "queries/";

    /**
     * One file.
     *
     * @param sound whether it was read without errors; if not, the definition holds what could be understood
     */
    public record Scanned(FileDefinition definition, boolean sound) {}

    /** Every query file in and below these folders, in a fixed order. A folder that does not exist has none. */
    public List<Scanned> scan(List<Path> folders, Diagnostics diagnostics) throws IOException {
        return scan(folders, outer(folders, path -> null), diagnostics);
    }

    /** The same, with the files that {@code @use} can name. */
    public List<Scanned> scan(List<Path> folders, OuterNames outer, Diagnostics diagnostics) throws IOException {
        List<Scanned> files = new ArrayList<>();
        Map<Source, FileName> names = new LinkedHashMap<>();
        for (Path folder : folders) {
            for (String path : pathsIn(folder)) {
                try (InputStream in = Files.newInputStream(folder.resolve(path))) {
                    Scanned file = read(path, in, outer, diagnostics);
                    files.add(file);
                    // The same text may be in two folders, and is then still two files.
                    if (names.put(file.definition().source(), FileName.ofPath(path)) != null) {
                        diagnostics.error(
                                file.definition().source().at(0),
                                "two queries folders have this file; remove one of them");
                    }
                }
            }
        }
        FileName.checkDistinct(names, diagnostics);
        return files;
    }

    /** The files of these folders, and then those of the libraries on a class path. */
    public OuterNames outer(List<Path> folders, ClassPathFiles.Opener classPath) throws IOException {
        Map<String, Path> files = new LinkedHashMap<>();
        Map<String, String> paths = new HashMap<>();
        for (Path folder : folders) {
            for (String path : pathsIn(folder)) {
                files.putIfAbsent(SHOWN + path, folder.resolve(path));
                paths.putIfAbsent(FileName.ofPath(path).name(), SHOWN + path);
            }
        }
        return new ClassPathFiles(
                path -> files.containsKey(path) ? Files.newInputStream(files.get(path)) : classPath.open(path),
                paths,
                encoding,
                maxBytes);
    }

    /** One file, given its path below the queries folder. */
    public Scanned read(String path, InputStream in, OuterNames outer, Diagnostics diagnostics) throws IOException {
        int errors = diagnostics.errorCount();
        String name = FileName.ofPath(path).name();
        String shown = SHOWN + path;
        FileDefinition file = SourceDecoder.read(shown, in, encoding, maxBytes, diagnostics)
                .map(source -> FileParser.parse(name, source, dialect, diagnostics, maxBytes, outer))
                .orElseGet(() -> new FileDefinition(name, new Source(shown, ""), "", null, List.of(), List.of()));
        return new Scanned(file, diagnostics.errorCount() == errors);
    }

    private static List<String> pathsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        String separator = folder.getFileSystem().getSeparator();
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(separator, "/"))
                    .filter(path -> FileName.isQueryFile(path) && !FileName.isHidden(path))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
