package io.yeshql.spring.internal.observe;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.apache.commons.logging.Log;

/** The warnings that one query runs in a loop. On a busy path, each request would repeat them, so they thin out. */
final class RepeatLog {
    private static final int UNLIMITED = 100;
    private static final long PAUSE = TimeUnit.MINUTES.toNanos(1);

    private final Log log;
    private final LongSupplier nanoTime;
    private long written;
    private long lastWritten;
    private long leftOut;

    RepeatLog(Log log, LongSupplier nanoTime) {
        this.log = log;
        this.nanoTime = nanoTime;
    }

    void write(String message) {
        String remark;
        synchronized (this) {
            long now = nanoTime.getAsLong();
            if (written >= UNLIMITED && now - lastWritten < PAUSE) {
                leftOut++;
                return;
            }
            remark = ++written == UNLIMITED
                    ? " From now on this is logged at most once a minute."
                    : leftOut > 0 ? " It happened " + leftOut + " more times since the last warning." : "";
            lastWritten = now;
            leftOut = 0;
        }
        log.warn(message + remark);
    }
}
