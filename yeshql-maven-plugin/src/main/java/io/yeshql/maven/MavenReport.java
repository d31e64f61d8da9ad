package io.yeshql.maven;

import io.yeshql.build.internal.project.Findings;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Location;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Shows mistakes in Maven's log and, inside Eclipse, on their lines. */
record MavenReport(Log log, BuildContext ide) {

    void show(Findings findings) throws MojoFailureException, IOException {
        findings.warnings().forEach(log::warn);
        // On the command line the default would log each of them a second time.
        if (!(ide instanceof DefaultBuildContext)) {
            mark(findings.folders(), findings.errors());
        }
        Optional<String> failure = findings.failure();
        if (failure.isPresent()) {
            throw new MojoFailureException(failure.get());
        }
    }

    private void mark(List<Path> folders, List<Diagnostic> errors) throws IOException {
        for (Path folder : folders) {
            try (Stream<Path> all = Files.walk(folder)) {
                all.filter(Files::isRegularFile).forEach(file -> ide.removeMessages(file.toFile()));
            }
            for (Diagnostic error : errors) {
                Location at = error.at();
                File file = folder.resolve(at.source().path().replaceFirst("^queries/", ""))
                        .toFile();
                if (file.exists()) {
                    ide.addMessage(file, at.line(), at.column(), error.message(), BuildContext.SEVERITY_ERROR, null);
                }
            }
        }
    }
}
