package io.yeshql.benchmarks.calls;

import io.yeshql.benchmarks.contender.Contender;
import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Workload;
import org.jspecify.annotations.Nullable;

/** One contender on one workload, and how many of its calls fill a slice of time. */
final class Lane {

    private final Contender contender;
    private final Workload workload;
    private final Shop shop;
    private int calls;

    Lane(Contender contender, Workload workload, Shop shop) {
        this.contender = contender;
        this.workload = workload;
        this.shop = shop;
        this.calls = workload.cycle();
    }

    Contender contender() {
        return contender;
    }

    Workload workload() {
        return workload;
    }

    /** For each thread. A slice is a number of calls, so that no reading of the clock is measured with them. */
    int calls() {
        return calls;
    }

    Object call(int turn) {
        return workload.call(shop, turn);
    }

    /** Each result is stored, so that the JIT compiler cannot leave out building it. */
    @Nullable
    Object[] run(int firstTurn) {
        @Nullable Object[] kept = new Object[1];
        for (int i = 0; i < calls; i++) {
            kept[0] = call(firstTurn + i);
        }
        return kept;
    }

    /** Runs each statement once, since the slices before may have pushed it out of the database's cache. */
    void prime(int firstTurn) {
        for (int i = 0; workload != Workload.BATCH && i < workload.cycle(); i++) {
            call(firstTurn + i);
        }
    }

    /** Goes by the fastest slice so far, which a pause of the machine cannot have affected. */
    void fit(long tookNanos, long sliceNanos) {
        long fitting = calls * sliceNanos / tookNanos;
        calls = (int) Math.max(calls, fitting - fitting % workload.cycle());
    }
}
