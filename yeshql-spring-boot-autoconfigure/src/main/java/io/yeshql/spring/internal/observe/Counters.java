package io.yeshql.spring.internal.observe;

import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;

/** The totals of one query's finished calls. Threads add to them without waiting for each other. */
public final class Counters {
    private final LongAdder calls = new LongAdder();
    private final LongAdder errors = new LongAdder();
    private final LongAdder rows = new LongAdder();
    private final LongAdder nanos = new LongAdder();
    private final LongAccumulator longest = new LongAccumulator(Math::max, 0);

    Counters() {}

    void add(long callNanos, long callRows, boolean failed) {
        calls.increment();
        if (failed) {
            errors.increment();
        }
        rows.add(callRows);
        nanos.add(callNanos);
        longest.accumulate(callNanos);
    }

    /** A call that is ending meanwhile may be in some totals only. Errors are read first, so never exceed calls. */
    public Totals totals() {
        long failed = errors.sum();
        return new Totals(calls.sum(), failed, rows.sum(), nanos.sum(), longest.get());
    }

    /** The counters at one moment. */
    public record Totals(long calls, long errors, long rows, long nanos, long longestNanos) {}
}
