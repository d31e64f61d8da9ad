package io.yeshql.maven;

import io.yeshql.build.internal.project.Build;
import io.yeshql.build.internal.project.Findings;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.eclipse.aether.RepositorySystem;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Fails the build on every query that the schema rejects, or whose declared types do not fit it. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
public final class CheckMojo extends QueriesMojo {

    /** Leaves the check out. */
    @Parameter(property = "yeshql.check.skip", defaultValue = "false")
    private boolean skip;

    @Inject
    CheckMojo(BuildContext ide, RepositorySystem repositories, SettingsDecrypter decrypter) {
        super(ide, repositories, decrypter);
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
        } else {
            super.execute();
        }
    }

    @Override
    Findings execute(Build build) {
        return build.check();
    }
}
