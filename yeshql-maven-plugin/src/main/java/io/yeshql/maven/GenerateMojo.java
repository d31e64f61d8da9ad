package io.yeshql.maven;

import io.yeshql.build.internal.project.Build;
import io.yeshql.build.internal.project.Findings;
import io.yeshql.build.internal.project.GenerateOptions;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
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
    Findings execute(Build build) {
        String encoding = project.getProperties()
                .getProperty(MavenTool.SOURCE_ENCODING, Charset.defaultCharset().name());
        Path root = Path.of(project.getBuild().getDirectory(), "generated-sources", "yeshql");
        project.addCompileSourceRoot(root.toString());
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        Findings findings = build.generate(
                new GenerateOptions(packageName, sourceRoots(), encoding, root, classes, ide.isIncremental()));
        if (findings.wrote()) {
            ide.refresh(root.toFile());
        }
        return findings;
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
