package io.yeshql.build.internal.project;

import io.yeshql.build.internal.archive.ReleaseFiles;
import io.yeshql.build.internal.database.SchemaSource;
import io.yeshql.build.internal.database.ScratchDatabase;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.build.internal.index.IndexCheck;
import io.yeshql.build.internal.release.ReleaseCheck;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/**
 * The one entry point for a plugin. Mistakes in queries come back as {@link Findings}. Any other failure is a
 * {@link SetupException} in the tool's words, whose message is all that the plugin has to show.
 */
public record Build(QueryOptions queries, DatabaseOptions database, BuildTool tool) {

    /** The loggers of the libraries that tell their every step, for a plugin to turn down. */
    public static final List<String> TALKATIVE_LOGGERS =
            List.of("io.zonky", "org.flywaydb", "org.testcontainers", "tc");

    private interface Step {
        Findings take() throws IOException;
    }

    private interface Goal {
        Findings reach(Run run, Diagnostics diagnostics) throws IOException;
    }

    /** Writes an interface for each query file that has none. With a database it checks the queries and infers types. */
    public Findings generate(GenerateOptions options) {
        return pursue((run, diagnostics) -> generate(options, run, diagnostics));
    }

    /** Checks the queries against the database, and writes nothing. */
    public Findings check() {
        return pursue((run, diagnostics) -> {
            requireDatabase();
            return findings(run, run.check(diagnostics), diagnostics, false);
        });
    }

    /**
     * Checks the queries of an earlier release against the database.
     *
     * @param released a jar, a folder, or {@code group:artifact:version}
     * @param bases the folders in which a relative path is looked for
     */
    public Findings checkRelease(String released, List<Path> bases) {
        return worded(() -> {
            database.check();
            requireDatabase();
            Path release = ReleaseFiles.locate(released, bases, tool.downloads());
            Diagnostics diagnostics = new Diagnostics();
            new ReleaseCheck(
                            Objects.requireNonNull(database.source(queries.resources(), tool.downloads())),
                            dialect -> database.scratch(dialect, queries.resources(), tool.downloads()),
                            queries.packedFolders(),
                            queries.folders(),
                            charset(queries.encoding(), tool.option("encoding")),
                            tool::info)
                    .run(release, diagnostics);
            List<String> warnings =
                    diagnostics.warnings().stream().map(Diagnostic::render).toList();
            return new Findings(warnings, diagnostics.errors(), List.of(), false);
        });
    }

    private void requireDatabase() {
        if (!database.isGiven()) {
            throw new SetupException(words -> "There is nothing to check the queries against. Give a "
                    + words.option("database") + " (" + ScratchDatabase.choices() + "), or the "
                    + words.option("url") + " of an existing one.");
        }
    }

    private Findings pursue(Goal goal) {
        return worded(() -> {
            List<Path> folders = queries.folders();
            Charset encoding = charset(queries.encoding(), tool.option("encoding"));
            IndexCheck indexes = IndexCheck.named(queries.indexes());
            database.check();
            if (indexes == IndexCheck.FAIL && !database.isGiven()) {
                tool.info("Indexes are not checked without a " + tool.option("database"));
            }
            if (folders.isEmpty()) {
                tool.info("There is no queries folder");
            }
            SchemaSource source = folders.isEmpty() ? null : database.source(queries.resources(), tool.downloads());
            return goal.reach(
                    new Run(folders, encoding, source, indexes, queries.memory(), tool::info), new Diagnostics());
        });
    }

    private Findings worded(Step step) {
        try {
            return step.take();
        } catch (SetupException e) {
            throw e.in(tool);
        } catch (IOException | UncheckedIOException e) {
            throw new SetupException("Could not read or write a file: " + e, e);
        } catch (RuntimeException | LinkageError e) {
            throw new SetupException(
                            words -> "The queries could not be examined: " + e + "\n" + words.runWithDebugLog()
                                    + " to see where.",
                            e)
                    .in(tool);
        }
    }

    private Findings generate(GenerateOptions options, Run run, Diagnostics diagnostics) throws IOException {
        String packageName = options.packageName();
        if (packageName != null && !SourceVersion.isName(packageName)) {
            throw new SetupException(tool.option("packageName") + " takes a package name, not '" + packageName + "'.");
        }
        Charset encoding = charset(options.sourceEncoding(), tool.sourceEncoding());
        JavaSources java = JavaSources.scan(options.sourceRoots(), encoding);
        List<String> packages = packageName == null ? java.queryPackages() : List.of(packageName);
        if (options.classes() != null) {
            new CopiedQueries(options.classes().resolve("queries"), run.memory()).removeStale(run.folders());
        }
        Optional<Outcome> outcome = run.generate(packages, java.handWritten(), options.trustSchema(), diagnostics);
        int changed = outcome.isEmpty()
                ? 0
                : new GeneratedFolder(options.output(), encoding)
                        .update(outcome.get().sources())
                        .size();
        if (changed > 0) {
            tool.info("Updated " + changed + (changed == 1 ? " file in " : " files in ") + options.output());
        }
        return findings(run, outcome, diagnostics, changed > 0);
    }

    private static Findings findings(Run run, Optional<Outcome> outcome, Diagnostics diagnostics, boolean wrote) {
        List<String> warnings = outcome.map(Outcome::warnings)
                .orElseGet(() ->
                        diagnostics.warnings().stream().map(Diagnostic::render).toList());
        return new Findings(warnings, diagnostics.errors(), run.folders(), wrote);
    }

    private static Charset charset(String name, String option) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new SetupException(option + " takes a character set, such as UTF-8, not '" + name + "'.");
        }
    }
}
