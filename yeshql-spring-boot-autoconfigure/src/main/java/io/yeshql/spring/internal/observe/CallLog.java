package io.yeshql.spring.internal.observe;

import io.yeshql.internal.definition.Query;
import io.yeshql.spring.internal.call.Failures;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** The log lines of one query. It has a logger of its own, so that one file or query can be followed or silenced. */
final class CallLog {
    private static final long NEVER = Long.MAX_VALUE;

    private final Log log;
    private final Query query;
    private final long slowNanos;

    CallLog(String file, Query query, @Nullable Duration slow) {
        this.log = LogFactory.getLog("io.yeshql.query." + file + "." + query.name());
        this.query = query;
        this.slowNanos = slow == null ? NEVER : TimeUnit.NANOSECONDS.convert(slow);
    }

    Log logger() {
        return log;
    }

    /** Asked at each call, since a level can change while the application runs. */
    boolean listening() {
        return slowNanos != NEVER || log.isDebugEnabled();
    }

    void write(long nanos, long rows, @Nullable Throwable failure) {
        if (nanos > slowNanos) {
            if (log.isWarnEnabled()) {
                log.warn(line(nanos, rows, failure) + "; yeshql.slow-query-threshold is " + millis(slowNanos));
            }
        } else if (log.isDebugEnabled()) {
            log.debug(line(nanos, rows, failure));
        }
    }

    private String line(long nanos, long rows, @Nullable Throwable failure) {
        return Failures.subject(query)
                + (failure == null
                        ? " took " + millis(nanos) + " for " + rows + (rows == 1 ? " row" : " rows")
                        : " failed after " + millis(nanos) + " with " + QueryFailure.summary(failure));
    }

    private static String millis(long nanos) {
        return String.format(Locale.ROOT, "%.2f ms", nanos / 1e6);
    }
}
