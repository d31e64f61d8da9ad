package io.yeshql.build.internal.release;

import io.yeshql.build.internal.archive.Packed;
import io.yeshql.build.internal.archive.ReleaseFiles;
import io.yeshql.build.internal.bytecode.QueryInterface;
import io.yeshql.build.internal.bytecode.ReleasedClasses;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.parse.FileParser;
import io.yeshql.internal.parse.OuterNames;
import io.yeshql.internal.signature.FileName;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.SourceDecoder;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds the queries of a release, and gives each the types of its compiled method. */
final class ReleasedQueries {

    private final ReleasedClasses classes;
    private final List<QueryInterface> interfaces;
    private final Charset encoding;

    /** By the names of the files. */
    private final Map<String, Packed> files = new TreeMap<>();

    /** The folders are those that hold query files on the class path, each with a final slash. */
    ReleasedQueries(ReleaseFiles release, Set<String> folders, Charset encoding) {
        this.classes = new ReleasedClasses(release);
        this.interfaces = classes.interfaces();
        this.encoding = encoding;
        release.roots()
                .forEach(root -> root.forEach((path, file) -> folders.stream()
                        .filter(path::startsWith)
                        .map(folder -> path.substring(folder.length()))
                        .min(Comparator.comparing(String::length))
                        .filter(below -> FileName.isQueryFile(below) && !FileName.isHidden(below))
                        .ifPresent(below -> add(FileName.ofPath(below).name(), file))));
        if (files.isEmpty() && interfaces.isEmpty()) {
            throw new SetupException(words -> words.option("released") + " names " + release.name()
                    + ", which holds no queries: it has no .sql file in " + String.join(" or ", folders)
                    + " and no @QueryFile interface.");
        }
    }

    private void add(String name, Packed file) {
        Packed other = files.putIfAbsent(name, file);
        if (other != null && !Arrays.equals(other.bytes(), file.bytes())) {
            throw Packed.unreadable(file.place(), "it differs from " + other.place() + ", so this is not one release");
        }
    }

    /** The jars that hold a query file which one of today's folders has too. */
    Set<String> jarsBuiltFrom(List<Path> folders) {
        return files.entrySet().stream()
                .filter(file -> folders.stream()
                        .anyMatch(folder -> new File(
                                        folder.toFile(),
                                        FileName.of(file.getKey()).path())
                                .exists()))
                .map(file -> ReleasedQuery.jarOf(file.getValue().place()))
                .collect(Collectors.toSet());
    }

    /** Those that are sent to this database. What keeps a query from being checked in full is a warning. */
    List<ReleasedQuery> read(Dialect dialect, Diagnostics diagnostics) {
        OuterNames outer = new OuterNames() {
            @Override
            public Optional<Source> file(String name, Diagnostics found) {
                return Optional.ofNullable(files.get(name)).flatMap(file -> decode(file, found));
            }

            @Override
            public Collection<String> fileNames() {
                return files.keySet();
            }
        };
        List<ReleasedQuery> all = new ArrayList<>();
        Completion completion = new Completion(classes, outer, dialect, diagnostics);
        for (String name : files.keySet()) {
            List<QueryInterface> own =
                    interfaces.stream().filter(each -> each.file().equals(name)).toList();
            List<QueryInterface> primary =
                    own.stream().filter(each -> each.template().isEmpty()).toList();
            Diagnostics mistakes = new Diagnostics();
            Optional<Source> source = outer.file(name, mistakes);
            // With a template it belongs to another data source, whose schema this database does not have.
            if ((own.isEmpty() || !primary.isEmpty())
                    && source.flatMap(FileParser::template).isEmpty()) {
                source.map(text ->
                                FileParser.parse(name, text, dialect, mistakes, SourceDecoder.DEFAULT_MAX_BYTES, outer))
                        .ifPresent(file -> all.addAll(completion.of(file, primary)));
                mistakes.errors()
                        .forEach(mistake -> diagnostics.warning(
                                mistake.at(), "this part of the release is not checked: " + mistake.message()));
            }
        }
        for (QueryInterface type : interfaces) {
            if (type.template().isEmpty() && !files.containsKey(type.file())) {
                if (!type.file().isEmpty()) {
                    diagnostics.warning(
                            new Source(type.archive() + type.type().name(), "").at(0),
                            "the release does not hold the query file '" + type.file() + "', which is not checked");
                }
                all.addAll(completion.of(null, List.of(type)));
            }
        }
        return all;
    }

    private Optional<Source> decode(Packed file, Diagnostics diagnostics) {
        try {
            return SourceDecoder.read(
                    file.place(),
                    new ByteArrayInputStream(file.bytes()),
                    encoding,
                    SourceDecoder.DEFAULT_MAX_BYTES,
                    diagnostics);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
