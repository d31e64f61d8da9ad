package io.yeshql.benchmarks.calls;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Has JMH's gc profiler count the bytes of a call. It runs in this JVM, which is warm on all workloads: a fork would
 * see one only, and its JIT compiler would remove allocations that an application's cannot.
 */
@State(Scope.Thread)
public class Allocation {

    private static volatile @Nullable Lane chosen;

    private final Lane lane = Objects.requireNonNull(chosen);
    private int turn;

    @Benchmark
    public Object call() {
        return lane.call(turn++);
    }

    static double bytesPerCall(Lane lane, double seconds) throws RunnerException {
        chosen = lane;
        Options options = new OptionsBuilder()
                .include(Allocation.class.getName())
                .forks(0)
                .warmupIterations(0)
                .measurementIterations(3)
                .measurementTime(new TimeValue((long) (seconds * 1000 / 3), TimeUnit.MILLISECONDS))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        return Objects.requireNonNull(
                        new Runner(options).runSingle().getSecondaryResults().get("gc.alloc.rate.norm"))
                .getStatistics()
                .getPercentile(50);
    }
}
