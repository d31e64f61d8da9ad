package io.yeshql.spring.internal.boot;

import io.yeshql.QueryFileException;
import io.yeshql.internal.text.InvalidQueriesException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows mistakes in query files as the compiler does, without a stack trace. */
final class InvalidQueriesAnalyzer extends AbstractFailureAnalyzer<QueryFileException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, QueryFileException cause) {
        String remedy =
                cause instanceof InvalidQueriesException invalid ? invalid.remedy() : "Correct the queries above.";
        return new FailureAnalysis(String.valueOf(cause.getMessage()), remedy, cause);
    }
}
