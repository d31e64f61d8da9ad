package io.yeshql.spring.internal.boot;

import io.yeshql.internal.text.InvalidQueriesException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows mistakes in query files as the compiler does, without a stack trace. */
final class InvalidQueriesAnalyzer extends AbstractFailureAnalyzer<InvalidQueriesException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, InvalidQueriesException cause) {
        return new FailureAnalysis(String.valueOf(cause.getMessage()), cause.remedy(), cause);
    }
}
