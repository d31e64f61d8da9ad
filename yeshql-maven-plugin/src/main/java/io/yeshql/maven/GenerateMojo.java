package io.yeshql.maven;

import io.yeshql.build.internal.database.SetupException;
import io.yeshql.build.internal.project.CopiedQueries;
import io.yeshql.build.internal.project.GeneratedFolder;
import io.yeshql.build.internal.project.JavaSources;
import io.yeshql.build.internal.project.Outcome;
import io.yeshql.build.internal.project.Run;
import io.yeshql.internal.text.Diagnostics;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import javax.lang.model.SourceVersion;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Writes an interface for each query file that has none. With a database it checks the queries and infers types. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends QueriesMojo {

    /** The package of the interfaces. By default "queries" below that of the Spring Boot application. */
    @Parameter(property = "yeshql.package")
    private @Nullable String packageName;

    @Inject
    GenerateMojo(BuildContext ide, RepositorySystem repositories, SettingsDecrypter decrypter) {
        super(ide, repositories, decrypter);
    }

    @Override
    Optional<Outcome> execute(Run run, Diagnostics diagnostics) throws IOException {
        if (packageName != null && !SourceVersion.isName(packageName)) {
            throw new SetupException("<packageName> takes a package name, not '" + packageName + "'.");
        }
        String property = "project.build.sourceEncoding";
        Charset encoding = charset(
                project.getProperties()
                        .getProperty(property, Charset.defaultCharset().name()),
                property);
        Path root = Path.of(project.getBuild().getDirectory(), "generated-sources", "yeshql");
        project.addCompileSourceRoot(root.toString());
        JavaSources java = JavaSources.scan(sourceRoots(), encoding);
        List<String> packages = packageName == null ? java.queryPackages() : List.of(packageName);

        Path copies = Path.of(project.getBuild().getOutputDirectory(), "queries");
        new CopiedQueries(copies, run.memory()).removeStale(run.folders());

        Optional<Outcome> outcome = run.generate(packages, java.handWritten(), ide.isIncremental(), diagnostics);
        if (outcome.isPresent()) {
            List<Path> changed =
                    new GeneratedFolder(root, encoding).update(outcome.get().sources());
            if (!changed.isEmpty()) {
                getLog().info("Updated " + changed.size() + (changed.size() == 1 ? " file in " : " files in ") + root);
                ide.refresh(root.toFile());
            }
        }
        return outcome;
    }

    /** Those that people write. */
    private List<Path> sourceRoots() {
        Path build = Path.of(project.getBuild().getDirectory());
        return project.getCompileSourceRoots().stream()
                .map(Path::of)
                .filter(root -> !root.startsWith(build))
                .toList();
    }
}
