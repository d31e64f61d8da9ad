package io.yeshql.benchmarks.harness;

import java.util.stream.DoubleStream;

/** The middle of some samples, which a pause of the machine in a few of them does not move. */
public record Quartiles(double lower, double median, double upper) {

    public static Quartiles of(DoubleStream samples) {
        double[] sorted = samples.sorted().toArray();
        return new Quartiles(at(sorted, 0.25), at(sorted, 0.5), at(sorted, 0.75));
    }

    private static double at(double[] sorted, double share) {
        double position = share * (sorted.length - 1);
        double below = sorted[(int) Math.floor(position)];
        return below + (sorted[(int) Math.ceil(position)] - below) * (position - Math.floor(position));
    }
}
