package io.yeshql.maven;

import io.yeshql.build.internal.project.Outcome;
import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Shows mistakes in Maven's log and, inside Eclipse, on their lines. */
record MavenReport(Log log, BuildContext ide, List<Path> folders) {

    void show(Optional<Outcome> outcome, Diagnostics diagnostics) throws MojoFailureException, IOException {
        outcome.map(Outcome::warnings)
                .orElseGet(() ->
                        diagnostics.warnings().stream().map(Diagnostic::render).toList())
                .forEach(log::warn);
        // On the command line the default would log each of them a second time.
        if (!(ide instanceof DefaultBuildContext)) {
            mark(diagnostics.errors());
        }
        List<Diagnostic> errors = diagnostics.errors();
        if (!errors.isEmpty()) {
            throw new MojoFailureException(errors.size() + (errors.size() == 1 ? " error" : " errors")
                    + " in the queries\n"
                    + errors.stream().map(error -> error.render() + "\n").collect(Collectors.joining()));
        }
    }

    private void mark(List<Diagnostic> errors) throws IOException {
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
