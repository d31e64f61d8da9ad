package io.yeshql.benchmarks.calls;

import io.yeshql.benchmarks.contender.Contender;
import io.yeshql.benchmarks.harness.MarkdownTable;
import io.yeshql.benchmarks.shop.Database;
import io.yeshql.benchmarks.shop.Workload;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Counts what a call allocates. */
@Command(name = "bytes", description = "The bytes that a call allocates, from JMH's gc profiler.")
public final class BytesCommand implements Callable<Integer> {

    @Mixin
    Selection selection = new Selection();

    @Option(names = "--database", description = "Of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    Database database = Database.H2;

    @Option(names = "--seconds", description = "Seconds for each figure. Default: ${DEFAULT-VALUE}.")
    double seconds = 1;

    @Override
    public Integer call() throws RunnerException {
        MarkdownTable table = new MarkdownTable(database.title() + ", bytes a call", selection.titles());
        try (Track track = new Track(selection, database, 1)) {
            track.warmUp(selection.warmUp);
            for (Contender contender : selection.contenders()) {
                Map<Workload, String> bytes = new EnumMap<>(Workload.class);
                for (Lane lane : track.lanes()) {
                    if (lane.contender() == contender) {
                        bytes.put(lane.workload(), MarkdownTable.figure(Allocation.bytesPerCall(lane, seconds), 0));
                        track.tidy(lane.workload());
                    }
                }
                table.row(contender.title(), selection.workloads().stream().map(each -> bytes.getOrDefault(each, "-")));
            }
        }
        System.out.println(table);
        return 0;
    }
}
