package io.yeshql.internal.parse;

import io.yeshql.internal.text.Diagnostic;
import io.yeshql.internal.text.Diagnostics;
import io.yeshql.internal.text.Location;
import io.yeshql.internal.text.Source;
import io.yeshql.internal.text.Suggestions;
import java.util.Collection;

/** The diagnostics of one file. */
final class Report {

    /** How deep types, optional parts, fragments and IN lists may nest, which bounds all recursion. */
    static final int DEEPEST = 32;

    /** Each suggestion looks at every name, so a file of nothing but mistakes would take quadratic time. */
    private static final int MOST_COMPARISONS = 50_000;

    private final Source source;
    private final Diagnostics diagnostics;
    private int failures;
    private long comparisons;

    Report(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
    }

    Source source() {
        return source;
    }

    void error(int offset, String message) {
        error(source.at(offset), message);
    }

    void error(Location at, String message) {
        add(Diagnostic.error(at, message));
    }

    void warning(Location at, String message) {
        add(Diagnostic.warning(at, message));
    }

    void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
        failures += diagnostic.isError() ? 1 : 0;
    }

    void warning(int offset, String message) {
        diagnostics.warning(source.at(offset), message);
    }

    /** Notes that something depends on a mistake which has been reported already. */
    void failAgain() {
        failures++;
    }

    /** Grows with every failure, so that a step can tell whether it had one. */
    int failures() {
        return failures;
    }

    String didYouMean(String written, Collection<String> candidates) {
        comparisons += candidates.size();
        return comparisons <= MOST_COMPARISONS ? Suggestions.didYouMean(written, candidates) : "";
    }
}
