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

    /** Grows gradually, since one slice can be luckily fast. */
    void fit(long tookNanos, long sliceNanos) {
        double factor = Math.min(2, (double) sliceNanos / tookNanos);
        calls = workload.cycle() * (int) Math.max(1, Math.round(factor * calls / workload.cycle()));
    }
}
