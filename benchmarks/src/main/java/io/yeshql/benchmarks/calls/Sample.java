package io.yeshql.benchmarks.calls;

import io.yeshql.benchmarks.contender.Contender;
import io.yeshql.benchmarks.shop.Workload;
import java.util.Optional;

/**
 * One slice.
 *
 * @param nanos its time divided by the calls of all threads
 * @param baselineNanos the same for raw JDBC in that round
 */
record Sample(Workload workload, Contender contender, double nanos, double baselineNanos) {

    private static final String MARK = "sample";

    double ratio() {
        return nanos / baselineNanos;
    }

    String asLine() {
        return MARK + " " + workload + " " + contender + " " + nanos + " " + baselineNanos;
    }

    /** Empty for anything else that a JVM may print. */
    static Optional<Sample> ofLine(String line) {
        String[] words = line.split(" ", -1);
        if (!words[0].equals(MARK)) {
            return Optional.empty();
        }
        return Optional.of(new Sample(
                Workload.valueOf(words[1]),
                Contender.valueOf(words[2]),
                Double.parseDouble(words[3]),
                Double.parseDouble(words[4])));
    }
}
