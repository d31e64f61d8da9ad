package io.yeshql.internal.text;

import java.util.List;
import java.util.stream.Collectors;

/** Every error found in a set of query files. Callers know it as an {@link IllegalArgumentException}. */
public final class InvalidQueriesException extends IllegalArgumentException {

    private final String remedy;

    public InvalidQueriesException(List<Diagnostic> errors, String remedy) {
        super(errors.stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
        this.remedy = remedy;
    }

    /** What to do about the errors as a whole. */
    public String remedy() {
        return remedy;
    }
}
