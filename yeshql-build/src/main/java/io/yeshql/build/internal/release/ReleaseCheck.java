package io.yeshql.build.internal.release;

import io.yeshql.build.internal.archive.ReleaseFiles;
import io.yeshql.build.internal.database.Schema;
import io.yeshql.build.internal.database.SchemaSource;
import io.yeshql.build.internal.database.ScratchDatabase;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.build.internal.database.Workspace;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Checks a release's queries against today's schema, on which they run during a rolling deploy.
 *
 * @param history gives a scratch database with today's migrations, where there can be one
 * @param packed the folders that hold query files on the class path, each with a final slash
 * @param folders those of today's query files
 */
public record ReleaseCheck(
        SchemaSource database,
        Function<Dialect, Optional<ScratchDatabase>> history,
        Set<String> packed,
        List<Path> folders,
        Charset encoding,
        Consumer<String> log) {

    private record Today(Dialect dialect, Map<ReleasedQuery, Map<String, Hazard>> hazards) {}

    public void run(Path release, Diagnostics diagnostics) throws IOException {
        try (ReleaseFiles files = ReleaseFiles.open(release)) {
            ReleasedQueries queries = new ReleasedQueries(files, packed, encoding);
            Today today = database.use((connection, dialect) -> {
                try (Survey survey = new Survey(connection, dialect)) {
                    return new Today(dialect, survey.of(queries.read(dialect, diagnostics)));
                }
            });
            if (today.hazards().isEmpty()) {
                throw new SetupException(words -> words.option("released") + " names " + files.name()
                        + ", which holds no query that can be checked against "
                        + today.dialect().id() + "."
                        + diagnostics.warnings().stream()
                                .map(warning -> "\n" + warning.render())
                                .collect(Collectors.joining()));
            }
            Timeline timeline = new Timeline(today.hazards());
            if (today.hazards().values().stream().anyMatch(hazards -> !hazards.isEmpty())) {
                Optional<ScratchDatabase> scratch = history.apply(today.dialect());
                if (scratch.isPresent()) {
                    trace(timeline, files, scratch.get());
                }
            }
            if (!timeline.knowsRelease()) {
                setAsideOtherModules(queries.jarsBuiltFrom(folders), today, timeline, diagnostics);
            }
            today.hazards().forEach((query, hazards) -> report(query, hazards.values(), timeline, diagnostics));
            log.accept(summary(files.name(), today, timeline));
        }
    }

    /** An earlier schema only explains. Where none can be built, the hazards are judged by their weight. */
    private void trace(Timeline timeline, ReleaseFiles files, ScratchDatabase scratch) throws IOException {
        try (Workspace workspace = new Workspace()) {
            Optional<Schema> own =
                    new ReleasedSchema(files, scratch.schema(), scratch.dialect()).unpack(workspace.folder());
            try {
                if (own.isPresent()) {
                    timeline.startFrom(own.get(), scratch, database instanceof ScratchDatabase);
                }
            } catch (SetupException e) {
                log.accept("The migrations of " + files.name() + " could not be replayed. " + e.getMessage());
            }
        }
        try {
            if (!timeline.knowsRelease()) {
                timeline.startFromNothing(scratch);
            }
        } catch (SetupException e) {
            log.accept("Today's migrations could not be replayed. " + e.getMessage());
        }
    }

    /** An application's jar holds all its modules, and each may have a schema of its own. */
    private static void setAsideOtherModules(Set<String> own, Today today, Timeline timeline, Diagnostics diagnostics) {
        today.hazards().keySet().stream()
                .collect(Collectors.groupingBy(ReleasedQuery::jar))
                .forEach((jar, queries) -> {
                    if (!own.isEmpty() && !own.contains(jar) && queries.stream().allMatch(timeline::fitsNone)) {
                        queries.forEach(today.hazards()::remove);
                        diagnostics.warning(
                                new Source(jar, "").at(0),
                                "none of its queries fits this module's schema, so they are taken for another's and not checked");
                    }
                });
    }

    private void report(ReleasedQuery query, Collection<Hazard> hazards, Timeline timeline, Diagnostics diagnostics) {
        List<Hazard> faults = hazards.stream()
                .filter(hazard -> timeline.isFault(query, hazard))
                .toList();
        boolean rejected = faults.stream().anyMatch(Hazard::isRejection);
        // One mistake is found in every form that has it.
        Set<String> told = new HashSet<>();
        for (Hazard fault : faults) {
            if (fault.isRejection() == rejected
                    && told.add(fault.predicate().lines().findFirst().orElse(""))) {
                diagnostics.add(query.report(
                        Diagnostic.Severity.ERROR,
                        fault.at(),
                        fault.predicate()
                                + timeline.blame(query, fault)
                                        .map(migration -> "\nCaused by " + migration)
                                        .orElse("")));
            }
        }
        // An existing database can have more than migrations make, so their refusal does not show that it never ran.
        boolean unsure = timeline.neverRanHere(query) && !(database instanceof ScratchDatabase);
        hazards.stream()
                .filter(hazard -> !faults.contains(hazard) && (unsure || timeline.isOpenQuestion(hazard)))
                .filter(hazard ->
                        told.add(hazard.predicate().lines().findFirst().orElse("")))
                .forEach(
                        hazard -> diagnostics.add(
                                query.report(
                                        Diagnostic.Severity.WARNING,
                                        hazard.at(),
                                        hazard.predicate()
                                                + "\nWhether that is new cannot be told, since the release's own schema is not known.")));
    }

    private static String summary(String release, Today today, Timeline timeline) {
        Map<Boolean, Long> counts = today.hazards().keySet().stream()
                .collect(Collectors.partitioningBy(
                        timeline::neverRanHere,
                        Collectors.collectingAndThen(
                                Collectors.mapping(each -> each.query.at(), Collectors.toSet()),
                                places -> (long) places.size())));
        long checked = counts.getOrDefault(false, 0L);
        long foreign = counts.getOrDefault(true, 0L);
        return "Checked " + checked + (checked == 1 ? " query of " : " queries of ") + release + " against "
                + today.dialect().id()
                + (foreign == 0 ? "" : "; " + foreign + " more did not fit the release's own schema either");
    }
}
