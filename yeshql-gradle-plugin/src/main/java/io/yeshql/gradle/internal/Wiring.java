package io.yeshql.gradle.internal;

import io.yeshql.gradle.YeshqlExtension;
import io.yeshql.gradle.internal.fork.Jar;
import io.yeshql.gradle.internal.fork.Request;
import java.io.File;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Adds the tasks to a project. Nothing is read or resolved until a build has one of them to run. */
public record Wiring(Project project, YeshqlExtension extension) {

    /** Not those that would point a migration tool at a real database. */
    private static final List<String> SCHEMA_PROPERTIES =
            List.of("flyway.placeholders.", "flyway.schemas", "flyway.defaultSchema");

    public void apply() {
        Option.setDefaults(extension, project.getProviders());
        SourceSetContainer sets = project.getExtensions().getByType(SourceSetContainer.class);
        Folders main = new Folders(sets.getByName(SourceSet.MAIN_SOURCE_SET_NAME), project.getLayout());
        Folders test = new Folders(sets.getByName(SourceSet.TEST_SOURCE_SET_NAME), project.getLayout());
        configureBoth(main);
        addCheck(addGenerate(main));
        new ProcessorWiring(project, extension).apply(main, test);
    }

    private void configureBoth(Folders main) {
        Resolver resolver = new Resolver(project);
        Configuration added = resolver.forRunning(project.getConfigurations().create(Request.CONFIGURATION));
        added.setDescription("Further drivers and libraries for YeshQL's tasks.");
        added.setCanBeConsumed(false);
        Provider<Map<String, String>> options = project.provider(() -> Option.valuesIn(extension));
        Provider<List<Jar>> jars = options.map(values -> Needs.jars(
                values,
                Needs.showChangelog(main.resources(), extension.getMigrations().getFiles()),
                resolver::projectVersion));
        FileCollection fork = resolver.fork();
        FileCollection downloads = resolver.jars(jars);
        project.getTasks().withType(QueriesTask.class).configureEach(task -> {
            task.getOptions().set(options);
            task.getSchemaProperties().set(project.provider(this::schemaProperties));
            task.getDirectories().from(extension.getDirectories());
            task.getMigrations().from(extension.getMigrations());
            task.getResourceFolders().set(project.provider(main::resources));
            task.getClasspath().from(added, fork);
            task.getJars().set(jars);
            task.getDownloads().from(downloads);
            task.getMemory().set(build().dir("yeshql/memory"));
            task.getCache().set(new File(project.getGradle().getGradleUserHomeDir(), "caches/yeshql"));
            task.getOutputs().upToDateWhen(Wiring::isRepeatable);
            task.getOutputs().cacheIf("the schema is in files, and not in an existing database", Wiring::isRepeatable);
        });
    }

    private static boolean isRepeatable(Task task) {
        return !((QueriesTask) task).getOptions().get().containsKey("url");
    }

    private TaskProvider<GenerateTask> addGenerate(Folders main) {
        TaskProvider<JavaCompile> compile =
                project.getTasks().named(JavaPlugin.COMPILE_JAVA_TASK_NAME, JavaCompile.class);
        TaskProvider<GenerateTask> generate = project.getTasks()
                .register("generateQueries", GenerateTask.class, task -> {
                    task.setGroup(LifecycleBasePlugin.BUILD_GROUP);
                    task.setDescription(
                            "Writes the interfaces of the query files, with types from the database if there is one.");
                    // Naming another release is no reason to generate again.
                    task.getOptions().set(project.provider(() -> {
                        Map<String, String> options = Option.valuesIn(extension);
                        options.remove("released");
                        return options;
                    }));
                    task.getSourceRoots().set(project.provider(main::code));
                    task.getSourceEncoding()
                            .set(project.provider(() -> Objects.requireNonNullElse(
                                    compile.get().getOptions().getEncoding(),
                                    Charset.defaultCharset().name())));
                    task.getOutput().convention(build().dir("generated/sources/yeshql/java/main"));
                });
        main.sources().getJava().srcDir(generate.flatMap(GenerateTask::getOutput));
        return generate;
    }

    private void addCheck(TaskProvider<GenerateTask> generate) {
        Provider<Boolean> skip = extension.getSkip();
        TaskProvider<CheckTask> check = project.getTasks().register("checkQueries", CheckTask.class, task -> {
            task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
            task.setDescription("Checks the queries against the database.");
            task.getReceipt().convention(build().file("yeshql/checked.txt"));
            task.getRelease().from(extension.getReleased().orElse("").map(new Resolver(project)::release));
            task.mustRunAfter(generate);
            task.onlyIf("yeshql.skip is not set", any -> !skip.get());
        });
        // Without a database, `check` leaves the task out, and asking for it by name is an error.
        Provider<List<?>> ifPossible = project.provider(() -> {
            Map<String, String> options = Option.valuesIn(extension);
            return options.containsKey("database") || options.containsKey("url") || options.containsKey("released")
                    ? List.of(check)
                    : List.of();
        });
        project.getTasks().named(LifecycleBasePlugin.CHECK_TASK_NAME, task -> task.dependsOn(ifPossible));
    }

    /** A project's extra properties also hold its own gradle.properties, which the providers do not read. */
    private Map<String, String> schemaProperties() {
        Map<String, String> found = new TreeMap<>();
        project.getExtensions().getExtraProperties().getProperties().forEach((name, value) -> {
            if (value != null && SCHEMA_PROPERTIES.stream().anyMatch(name::startsWith)) {
                found.put(name, value.toString());
            }
        });
        return found;
    }

    private DirectoryProperty build() {
        return project.getLayout().getBuildDirectory();
    }
}
