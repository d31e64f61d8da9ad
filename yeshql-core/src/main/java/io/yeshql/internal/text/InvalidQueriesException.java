package io.yeshql.internal.text;

import io.yeshql.QueryFileException;
import java.util.List;

/** Errors in query files that have a remedy other than correcting the queries. */
public final class InvalidQueriesException extends QueryFileException {

    private final String remedy;

    public InvalidQueriesException(List<Diagnostic> errors, String remedy) {
        super(Diagnostics.render(errors));
        this.remedy = remedy;
    }

    /** What to do about the errors as a whole. */
    public String remedy() {
        return remedy;
    }
}
