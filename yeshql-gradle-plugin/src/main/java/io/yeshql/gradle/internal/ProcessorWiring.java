package io.yeshql.gradle.internal;

import io.yeshql.gradle.YeshqlExtension;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.provider.ValueSource;
import org.gradle.api.provider.ValueSourceParameters;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.process.CommandLineArgumentProvider;

/** Adds the annotation processor. It turns incremental compilation off, so it is added only where it has work. */
record ProcessorWiring(Project project, YeshqlExtension extension) {

    void apply(Folders main, Folders test) {
        Provider<Boolean> inTests = hasWork(test, project.provider(test::queries));
        // For the main code it also records where the application and the interfaces are, for tests and dependents.
        Provider<Boolean> inMain = hasWork(main, project.provider(List::of))
                .zip(
                        inTests,
                        (own, tests) ->
                                own || tests || extension.getPackageName().isPresent());
        add(
                main.sources(),
                inMain,
                project.provider(
                        () -> extension.getDirectories().isEmpty() ? main.queries() : extension.getDirectories()));
        add(test.sources(), inTests, project.provider(test::queries));
    }

    private Provider<Boolean> hasWork(Folders folders, Provider<List<File>> queries) {
        return project.getProviders().of(HasWork.class, source -> {
            source.getParameters().getCode().set(project.provider(folders::code));
            source.getParameters().getQueries().set(queries);
        });
    }

    private void add(SourceSet sources, Provider<Boolean> wanted, Provider<?> queries) {
        project.getConfigurations()
                .named(sources.getAnnotationProcessorConfigurationName())
                .configure(processors -> processors.withDependencies(all -> {
                    if (wanted.get()) {
                        all.add(project.getDependencies().create(Resolver.ours("yeshql-core")));
                    }
                }));
        project.getTasks().named(sources.getCompileJavaTaskName(), JavaCompile.class, compile -> {
            ProcessorArguments arguments = project.getObjects().newInstance(ProcessorArguments.class);
            // Gradle 8's configuration cache cannot restore a provider of an immutable list here.
            Callable<Object> folders = () -> wanted.get() ? queries.get() : List.of();
            arguments.getQueries().from(folders);
            arguments.getOptions().set(project.provider(() -> wanted.get() ? options(sources) : List.of()));
            compile.getOptions().getCompilerArgumentProviders().add(arguments);
        });
    }

    /** With a package for the main code, it would generate a second interface for a file that has one in Kotlin. */
    private List<String> options(SourceSet sources) {
        String encoding = "-Ayeshql.encoding=" + extension.getEncoding().get();
        Property<String> chosen = extension.getPackageName();
        return chosen.isPresent() && !SourceSet.isMain(sources)
                ? List.of(encoding, "-Ayeshql.package=" + chosen.get())
                : List.of(encoding);
    }

    /** As a value source, it outdates the configuration cache when its answer changes, and not at every edit. */
    public abstract static class HasWork implements ValueSource<Boolean, HasWork.Places> {

        public interface Places extends ValueSourceParameters {
            ListProperty<File> getCode();

            ListProperty<File> getQueries();
        }

        @Override
        public Boolean obtain() {
            return getParameters().getQueries().get().stream().anyMatch(File::isDirectory)
                    || getParameters().getCode().get().stream()
                            .anyMatch(root -> Mentions.inJava(root, "QueryFile", "InlineQuery"));
        }
    }

    /** The folders are inputs by their content, so that the build cache serves another checkout. */
    public abstract static class ProcessorArguments implements CommandLineArgumentProvider {

        @InputFiles
        @IgnoreEmptyDirectories
        @PathSensitive(PathSensitivity.RELATIVE)
        public abstract ConfigurableFileCollection getQueries();

        @Input
        public abstract ListProperty<String> getOptions();

        @Override
        public Iterable<String> asArguments() {
            String folders = getQueries().getFiles().stream()
                    .filter(File::isDirectory)
                    .map(File::getPath)
                    .collect(Collectors.joining(","));
            List<String> arguments = new ArrayList<>(getOptions().get());
            if (!folders.isEmpty()) {
                arguments.add("-Ayeshql.directory=" + folders);
            }
            return arguments;
        }
    }
}
