package io.yeshql.spring.internal.endpoint;

import io.yeshql.spring.internal.observe.Counters;

/**
 * A query's finished calls since start-up, failed ones included.
 *
 * @param repeats the web requests and transactions that called it more often than the threshold allows
 * @param maxRepeatCalls the most calls in one of those
 * @param repeatWarning the message about the last of them, or nothing
 */
public record StatisticsDescriptor(
        long calls,
        long errors,
        long rows,
        double totalMillis,
        double meanMillis,
        double maxMillis,
        long repeats,
        long maxRepeatCalls,
        String repeatWarning) {

    static StatisticsDescriptor of(Counters.Totals totals) {
        return new StatisticsDescriptor(
                totals.calls(),
                totals.errors(),
                totals.rows(),
                millis(totals.nanos()),
                millis(totals.calls() == 0 ? 0 : totals.nanos() / totals.calls()),
                millis(totals.longestNanos()),
                totals.repeats().count(),
                totals.repeats().longest(),
                totals.repeats().warning());
    }

    /** To the microsecond. */
    private static double millis(long nanos) {
        return Math.round(nanos / 1e3) / 1e3;
    }
}
