package io.yeshql.testing;

import org.opentest4j.TestAbortedException;

/** What becomes of a test that needs something which this machine lacks. */
final class Missing {

    private Missing() {}

    /** Thrown, it skips the test, or fails it where {@code YESHQL_SKIP_NOTHING} is true. */
    static RuntimeException because(String reason) {
        return Boolean.parseBoolean(System.getenv("YESHQL_SKIP_NOTHING"))
                ? new IllegalStateException(reason)
                : new TestAbortedException(reason);
    }
}
