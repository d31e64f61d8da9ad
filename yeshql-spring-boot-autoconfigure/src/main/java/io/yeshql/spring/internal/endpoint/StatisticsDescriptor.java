package io.yeshql.spring.internal.endpoint;

import io.yeshql.spring.internal.observe.Counters;

/** A query's finished calls since start-up, failed ones included. */
public record StatisticsDescriptor(
        long calls, long errors, long rows, double totalMillis, double meanMillis, double maxMillis) {

    static StatisticsDescriptor of(Counters.Totals totals) {
        return new StatisticsDescriptor(
                totals.calls(),
                totals.errors(),
                totals.rows(),
                millis(totals.nanos()),
                millis(totals.calls() == 0 ? 0 : totals.nanos() / totals.calls()),
                millis(totals.longestNanos()));
    }

    /** To the microsecond. */
    private static double millis(long nanos) {
        return Math.round(nanos / 1e3) / 1e3;
    }
}
