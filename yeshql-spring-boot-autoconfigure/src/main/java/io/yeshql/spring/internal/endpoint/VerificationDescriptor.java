package io.yeshql.spring.internal.endpoint;

import io.yeshql.spring.internal.verify.Verdict;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What start-up made of a query.
 *
 * @param reason why the database was not asked, or could not tell; else empty
 */
public record VerificationDescriptor(String status, String reason, List<Finding> findings) {
    /** A database's own words may name the account, as when a privilege is missing. */
    private static final Pattern PRIVATE = Pattern.compile("jdbc:\\w+:\\S+"
            + "|['`][^'`\\s]*['`]@['`][^'`\\s]*['`]"
            + "|(?<=\\b(?:user|role) )(?:\"[^\"\\n]*\"|'[^'\\n]*'(?:@'[^'\\n]*')?)");

    /** An error or a warning. */
    public record Finding(String severity, int line, int column, String message) {}

    static VerificationDescriptor of(Verdict verdict) {
        return new VerificationDescriptor(
                switch (verdict.status()) {
                    case VERIFIED -> "verified";
                    case WARNING -> "warning";
                    case FAILED -> "failed";
                    case UNVERIFIED -> "unverified";
                    case UNCHECKED -> "unchecked";
                },
                masked(verdict.reason()),
                verdict.findings().stream()
                        .map(finding -> new Finding(
                                finding.isError() ? "error" : "warning",
                                finding.at().line(),
                                finding.at().column(),
                                masked(finding.message())))
                        .toList());
    }

    static String masked(String message) {
        return PRIVATE.matcher(message).replaceAll("******");
    }
}
