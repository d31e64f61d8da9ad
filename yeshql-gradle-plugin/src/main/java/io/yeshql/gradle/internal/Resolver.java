package io.yeshql.gradle.internal;

import io.yeshql.build.internal.archive.ReleaseFiles;
import io.yeshql.gradle.YeshqlPlugin;
import io.yeshql.gradle.internal.fork.Jar;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.artifacts.ModuleDependency;
import org.gradle.api.artifacts.dsl.DependencyHandler;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.attributes.Usage;
import org.gradle.api.attributes.java.TargetJvmEnvironment;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;

/**
 * Fetches from the project's repositories. Its configurations are detached, since Spring's dependency management would
 * force the application's versions on any other.
 */
record Resolver(Project project) {

    static String ours(String artifact) {
        try (InputStream in = Objects.requireNonNull(YeshqlPlugin.class.getResourceAsStream("version.txt"))) {
            return "io.yeshql:" + artifact + ":" + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The class path of the fork. The platform gives its libraries the versions that the Maven plugin has. */
    FileCollection fork() {
        DependencyHandler handler = project.getDependencies();
        return detached(
                handler.platform(ours("yeshql-parent")),
                handler.create(ours("yeshql-gradle-plugin")),
                handler.create(ours("yeshql-build")),
                handler.create("org.slf4j:slf4j-simple"));
    }

    FileCollection jars(Provider<List<Jar>> wanted) {
        Configuration jars = detached();
        jars.getDependencies()
                .addAllLater(
                        wanted.map(all -> all.stream().map(this::dependencyOn).toList()));
        return jars;
    }

    /** What the option {@code released} names. A path is looked for in the project, and then in the root project. */
    FileCollection release(String given) {
        if (given.isBlank()) {
            return project.files();
        }
        if (given.matches(ReleaseFiles.COORDINATES)) {
            return detached(project.getDependencies().create(given + "@jar"));
        }
        File own = project.file(given);
        File root = project.getRootDir().toPath().resolve(given).toFile();
        return project.files(own.exists() || !root.exists() ? own : root);
    }

    private Dependency dependencyOn(Jar jar) {
        Dependency dependency = project.getDependencies().create(jar.artifact() + ":" + jar.version());
        return ((ModuleDependency) dependency).setTransitive(!jar.alone());
    }

    /** The version of {@code group:artifact} with which the application runs. */
    Optional<String> projectVersion(String artifact) {
        return project
                .getConfigurations()
                .getByName(JavaPlugin.RUNTIME_CLASSPATH_CONFIGURATION_NAME)
                .getIncoming()
                .getResolutionResult()
                .getAllComponents()
                .stream()
                .map(ResolvedComponentResult::getModuleVersion)
                .filter(module -> module != null && artifact.equals(module.getGroup() + ":" + module.getName()))
                .map(module -> module.getVersion())
                .findFirst();
    }

    Configuration forRunning(Configuration configuration) {
        configuration
                .getAttributes()
                .attribute(Usage.USAGE_ATTRIBUTE, project.getObjects().named(Usage.class, Usage.JAVA_RUNTIME))
                .attribute(
                        TargetJvmEnvironment.TARGET_JVM_ENVIRONMENT_ATTRIBUTE,
                        project.getObjects().named(TargetJvmEnvironment.class, TargetJvmEnvironment.STANDARD_JVM));
        return configuration;
    }

    private Configuration detached(Dependency... dependencies) {
        return forRunning(project.getConfigurations().detachedConfiguration(dependencies));
    }
}
