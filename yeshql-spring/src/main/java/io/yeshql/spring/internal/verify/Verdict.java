package io.yeshql.spring.internal.verify;

import io.yeshql.internal.describe.DescribedColumn;
import io.yeshql.internal.text.Diagnostic;
import java.util.List;

/**
 * What verification made of one query.
 *
 * @param reason why it is unverified or unchecked; else nothing
 * @param columns of its result with every optional part in it, where the driver describes them
 */
public record Verdict(Status status, String reason, List<Diagnostic> findings, List<DescribedColumn> columns) {
    /** How it went. */
    public enum Status {
        VERIFIED,
        WARNING,
        FAILED,
        /** The database could not tell. */
        UNVERIFIED,
        /** The database was not asked. */
        UNCHECKED
    }

    static Verdict unverified(String reason) {
        return new Verdict(Status.UNVERIFIED, reason, List.of(), List.of());
    }

    static Verdict unchecked(String reason) {
        return new Verdict(Status.UNCHECKED, reason, List.of(), List.of());
    }
}
