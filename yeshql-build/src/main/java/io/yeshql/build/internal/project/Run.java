package io.yeshql.build.internal.project;

import io.yeshql.build.internal.database.SchemaSource;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.build.internal.index.IndexCheck;
import io.yeshql.build.internal.infer.Examiner;
import io.yeshql.internal.definition.FileDefinition;
import io.yeshql.internal.definition.Type;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.generate.InterfaceSource;
import io.yeshql.internal.generate.QueryFolder;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.SourceDecoder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a project's query files. Both goals give an empty outcome when they have reported an error.
 *
 * @param folders the queries folders
 * @param memory where outcomes are kept between builds
 */
public record Run(
        List<Path> folders,
        Charset encoding,
        @Nullable SchemaSource database,
        IndexCheck indexes,
        Path memory,
        Consumer<String> log) {

    private static final String GENERATED = "generate.properties";
    private static final String CHECKED = "check.properties";

    /**
     * Writes nothing but its memory.
     *
     * @param trustSchema whether to assume that an existing database has not changed since the last run
     */
    public Optional<Outcome> generate(
            List<String> packages, Map<String, String> handWritten, boolean trustSchema, Diagnostics diagnostics)
            throws IOException {
        String inputs = inputs() + " "
                + new Fingerprint()
                        .add(packages)
                        .add(new TreeMap<>(handWritten))
                        .finish();
        Optional<Outcome> known = trustSchema || isRepeatable() ? recall(GENERATED, inputs::equals) : Optional.empty();
        if (known.isPresent()) {
            return known;
        }
        Predicate<FileDefinition> generated = file -> !handWritten.containsKey(file.name());
        Map<String, String> sources = new TreeMap<>();
        for (FileDefinition file :
                examine(generated, diagnostics).stream().filter(generated).toList()) {
            if (packages.isEmpty()) {
                throw new SetupException(
                        words -> "There is no @SpringBootApplication in this module to say where the interface of "
                                + file.source().path() + " belongs. Name a package with " + words.option("packageName")
                                + ".");
            }
            InterfaceSource.check(file, diagnostics);
            for (String name : packages) {
                InterfaceSource source = InterfaceSource.of(
                        file, name, used -> handWritten.getOrDefault(used.name(), used.qualifiedInterface(name)));
                sources.put(source.path(), source.text());
            }
        }
        return finish(GENERATED, inputs, sources, diagnostics);
    }

    public Optional<Outcome> check(Diagnostics diagnostics) throws IOException {
        String inputs = inputs();
        // Generating checks all that this does.
        Optional<Outcome> known = isRepeatable()
                ? recall(CHECKED, inputs::equals).or(() -> recall(GENERATED, kept -> kept.startsWith(inputs)))
                : Optional.empty();
        if (known.isPresent()) {
            return known;
        }
        examine(file -> false, diagnostics);
        return finish(CHECKED, inputs, Map.of(), diagnostics);
    }

    private boolean isRepeatable() {
        return database == null || database.files().isPresent();
    }

    private String inputs() throws IOException {
        Fingerprint inputs = new Fingerprint().addCodeOf(Run.class).addCodeOf(InterfaceSource.class);
        inputs.add(encoding).addFiles(folders);
        if (database != null) {
            inputs.add(indexes)
                    .add(database.settings())
                    .addFiles(database.files().orElse(List.of()));
        }
        return inputs.finish();
    }

    private Optional<Outcome> recall(String name, Predicate<String> fitsInputs) {
        Optional<Outcome> known = Outcome.recall(memory.resolve(name), fitsInputs);
        known.ifPresent(outcome -> log.accept("Nothing has changed since the last run"));
        return known;
    }

    private Optional<Outcome> finish(String name, String inputs, Map<String, String> sources, Diagnostics diagnostics)
            throws IOException {
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        Outcome outcome = new Outcome(
                sources, diagnostics.warnings().stream().map(Diagnostic::render).toList());
        outcome.keep(memory.resolve(name), inputs);
        return Optional.of(outcome);
    }

    /** The files that have no errors, with their types filled in. */
    private List<FileDefinition> examine(Predicate<FileDefinition> infer, Diagnostics diagnostics) throws IOException {
        if (database == null || folders.stream().noneMatch(Files::isDirectory)) {
            return read(Dialect.ASSUMED, diagnostics);
        }
        return database.use((connection, dialect) -> {
            List<FileDefinition> sound;
            try (Examiner examiner = new Examiner(connection, dialect, diagnostics)) {
                List<FileDefinition> typed = examiner.examine(read(dialect, diagnostics), infer);
                log.accept(examiner.summary());
                sound = typed.stream()
                        .filter(file -> isSound(file, diagnostics))
                        .toList();
            }
            indexes.run(sound, database, connection, dialect, diagnostics, log);
            return sound;
        });
    }

    /** A row stays open after an error in any query that returns it, and is then no further mistake. */
    private static boolean isSound(FileDefinition file, Diagnostics diagnostics) {
        boolean open = file.visibleTypes().stream().anyMatch(type -> type instanceof Type.Row row && row.isOpen());
        return diagnostics.errors().stream()
                .noneMatch(error -> open || error.at().source().equals(file.source()));
    }

    private List<FileDefinition> read(Dialect dialect, Diagnostics diagnostics) throws IOException {
        return new QueryFolder(encoding, SourceDecoder.DEFAULT_MAX_BYTES, dialect)
                .scan(folders, diagnostics).stream()
                        .filter(QueryFolder.Scanned::sound)
                        .map(QueryFolder.Scanned::definition)
                        .toList();
    }
}
