package io.yeshql.spring.internal.observe;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;

/** The totals of one query's finished calls. Threads add to them without waiting for each other. */
public final class Counters {
    private final LongAdder calls = new LongAdder();
    private final LongAdder errors = new LongAdder();
    private final LongAdder rows = new LongAdder();
    private final LongAdder nanos = new LongAdder();
    private final LongAccumulator longest = new LongAccumulator(Math::max, 0);
    private final AtomicLong repeats = new AtomicLong();
    private final AtomicLong longestRepeat = new AtomicLong();
    private volatile String repeatWarning = "";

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

    /** One more request or transaction has called the query too often. */
    void addRepeat(String warning) {
        repeatWarning = warning;
        repeats.incrementAndGet();
    }

    /** Takes the number of a call within such a request or transaction. */
    void addRepeatedCall(long number) {
        longestRepeat.accumulateAndGet(number, Math::max);
    }

    /** A call that is ending meanwhile may be in some totals only. Errors are read first, so never exceed calls. */
    public Totals totals() {
        long failed = errors.sum();
        Repeats repeated = new Repeats(repeats.get(), longestRepeat.get(), repeatWarning);
        return new Totals(calls.sum(), failed, rows.sum(), nanos.sum(), longest.get(), repeated);
    }

    /** The counters at one moment. */
    public record Totals(long calls, long errors, long rows, long nanos, long longestNanos, Repeats repeats) {}

    /** The requests and transactions that called the query too often, the most calls in one, and the last warning. */
    public record Repeats(long count, long longest, String warning) {}
}
