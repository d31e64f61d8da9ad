package io.yeshql.build.internal.project;

import io.yeshql.internal.text.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a {@link Build} has to tell.
 *
 * @param warnings ready to be logged
 * @param folders those of the query files
 * @param wrote whether a generated file has changed
 */
public record Findings(List<String> warnings, List<Diagnostic> errors, List<Path> folders, boolean wrote) {

    /** With those of a further check. */
    public Findings and(Findings more) {
        return new Findings(
                Stream.concat(warnings.stream(), more.warnings.stream()).toList(),
                Stream.concat(errors.stream(), more.errors.stream()).toList(),
                folders,
                wrote);
    }

    /** The message with which the build fails, if it has to. */
    public Optional<String> failure() {
        return errors.isEmpty()
                ? Optional.empty()
                : Optional.of(errors.size() + (errors.size() == 1 ? " error" : " errors") + " in the queries\n"
                        + errors.stream().map(error -> error.render() + "\n").collect(Collectors.joining()));
    }
}
