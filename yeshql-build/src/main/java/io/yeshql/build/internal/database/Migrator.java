package io.yeshql.build.internal.database;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.resource.LoadableResource;
import org.jspecify.annotations.Nullable;

/** Runs Flyway on a scratch database. */
final class Migrator {

    private final String url;
    private final ClassLoader driver;
    private final Map<String, String> settings;
    private int runs;

    Migrator(String url, ClassLoader driver, Map<String, String> settings) {
        this.url = url;
        this.driver = driver;
        this.settings = settings;
    }

    /** Something else has made tables, which Flyway is not to take for a database that it must keep off. */
    void expectTables() {
        runs++;
    }

    /**
     * Tells the name of each migration once it is committed.
     *
     * @param continuing whether an earlier copy of the folders has been applied, which may differ in any way
     */
    void migrate(List<Path> folders, boolean continuing, Consumer<String> applied) {
        Progress progress = new Progress(applied);
        run(flyway -> flyway.locations(
                        folders.stream().map(folder -> "filesystem:" + folder).toArray(String[]::new))
                .validateOnMigrate(!continuing)
                .outOfOrder(continuing)
                .callbacks(progress));
        progress.next(null);
    }

    /** As a migration with a history of its own, since Flyway knows where each database's statements end. */
    void runScript(Path script) {
        run(flyway -> flyway.resourceProvider(new OneScript(script))
                .placeholderReplacement(false)
                .table("yeshql_script_" + runs));
    }

    /** Flyway keeps its logger and its plugins in static fields, so modules of a parallel build take turns. */
    private void run(UnaryOperator<FluentConfiguration> specifics) {
        synchronized (Migrator.class) {
            try {
                FluentConfiguration common = Flyway.configure(driver)
                        .loggers("slf4j")
                        .configuration(settings)
                        .dataSource(url, null, null)
                        .mixed(true)
                        .baselineOnMigrate(runs++ > 0)
                        .baselineVersion("0");
                specifics.apply(common).load().migrate();
            } catch (FlywayException e) {
                // Without the cause, whose message the build tool would print a second time.
                throw new SetupException("The schema could not be built.\n"
                        + String.valueOf(e.getMessage()).strip());
            }
        }
    }

    /** Flyway's event after a migration comes before the commit, so each is told of when the next begins. */
    private static final class Progress extends BaseCallback {

        private final Consumer<String> applied;
        private @Nullable String running;

        Progress(Consumer<String> applied) {
            this.applied = applied;
        }

        @Override
        public boolean supports(Event event, Context context) {
            return event == Event.BEFORE_EACH_MIGRATE;
        }

        @Override
        public void handle(Event event, Context context) {
            next(context.getMigrationInfo().getScript());
        }

        void next(@Nullable String migration) {
            if (running != null) {
                applied.accept(running);
            }
            running = migration;
        }
    }

    private static final class OneScript extends LoadableResource implements ResourceProvider {

        private final Path script;

        OneScript(Path script) {
            this.script = script;
        }

        @Override
        public @Nullable LoadableResource getResource(String name) {
            return null;
        }

        @Override
        public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
            return getFilename().startsWith(prefix) && List.of(suffixes).contains(".sql") ? List.of(this) : List.of();
        }

        @Override
        public Reader read() {
            try {
                return Files.newBufferedReader(script);
            } catch (IOException e) {
                throw new FlywayException("Cannot read " + script, e);
            }
        }

        @Override
        public String getAbsolutePath() {
            return script.toString();
        }

        @Override
        public String getAbsolutePathOnDisk() {
            return script.toString();
        }

        @Override
        public String getFilename() {
            return "V1__script.sql";
        }

        @Override
        public String getRelativePath() {
            return String.valueOf(script.getFileName());
        }
    }
}
