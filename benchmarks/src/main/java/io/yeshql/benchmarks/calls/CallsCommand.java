package io.yeshql.benchmarks.calls;

import io.yeshql.benchmarks.harness.Jvm;
import io.yeshql.benchmarks.shop.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times calls in fresh JVMs, and pools their samples, since the JIT compiler decides differently in each. */
@Command(name = "calls", description = "The time of a call, as a multiple of raw JDBC's.")
public final class CallsCommand implements Callable<Integer> {

    @Mixin
    Selection selection = new Selection();

    @Option(names = "--databases", split = ",", description = "Of ${COMPLETION-CANDIDATES}. Default: all.")
    List<Database> databases = List.of(Database.values());

    @Option(names = "--threads", split = ",", description = "Numbers of calling threads. Default: 1,4.")
    List<Integer> threads = List.of(1, 4);

    @Option(names = "--seconds", description = "Seconds of measuring in a JVM. Default: ${DEFAULT-VALUE}.")
    double seconds = 25;

    @Option(names = "--forks", description = "JVMs for each table; 0 measures in this one. Default: ${DEFAULT-VALUE}.")
    int forks = 3;

    @Option(names = "--chart", description = "Where to draw the first table, as SVG.")
    @Nullable
    Path chart;

    @Option(names = "--samples", description = "Print each slice, and no table.")
    boolean rawSamples;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path undrawn = chart;
        for (Database database : databases) {
            for (int count : threads) {
                List<Sample> samples = forks == 0 ? measure(database, count) : fork(database, count);
                String title = database.title() + ", " + count + (count == 1 ? " thread" : " threads");
                Timings timings = new Timings(title, selection, samples);
                if (rawSamples) {
                    samples.forEach(sample -> System.out.println(sample.asLine()));
                } else {
                    System.out.println(timings.table());
                }
                if (undrawn != null) {
                    Files.writeString(undrawn, Chart.of(timings));
                    undrawn = null;
                }
            }
        }
        return 0;
    }

    private List<Sample> measure(Database database, int count) {
        List<Sample> samples = new ArrayList<>();
        try (Track track = new Track(selection, database, count)) {
            track.warmUp(selection.warmUp);
            track.measure(seconds, samples::add);
        }
        return samples;
    }

    private List<Sample> fork(Database database, int count) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
        arguments.addAll(List.of("io.yeshql.benchmarks.Benchmarks", "calls", "--forks=0", "--samples"));
        arguments.addAll(List.of("--databases=" + database, "--threads=" + count, "--seconds=" + seconds));
        arguments.addAll(selection.asArguments());
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < forks; i++) {
            Jvm.run(Jvm.classPath(), arguments)
                    .forEach(line -> Sample.ofLine(line).ifPresent(samples::add));
        }
        return samples;
    }
}
