package io.yeshql.benchmarks.calls;

import io.yeshql.benchmarks.contender.Contender;
import io.yeshql.benchmarks.shop.Workload;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The options that say which calls are measured. */
final class Selection {

    @Option(names = "--workloads", split = ",", description = "Of ${COMPLETION-CANDIDATES}. Default: all.")
    List<Workload> workloads = List.of(Workload.values());

    @Option(
            names = "--contenders",
            split = ",",
            description = "Of ${COMPLETION-CANDIDATES}. Default: all. JDBC always runs.")
    List<Contender> contenders = List.of(Contender.values());

    @Option(names = "--warm-up", description = "Seconds of warm-up in a JVM. Default: ${DEFAULT-VALUE}.")
    double warmUp = 60;

    List<Workload> workloads() {
        return List.copyOf(EnumSet.copyOf(workloads));
    }

    /** The baseline comes first. */
    List<Contender> contenders() {
        Set<Contender> all = EnumSet.of(Contender.JDBC);
        all.addAll(contenders);
        return List.copyOf(all);
    }

    List<String> titles() {
        return workloads().stream().map(Workload::title).toList();
    }

    /** The same choice, for another JVM. */
    List<String> asArguments() {
        return List.of("--workloads=" + names(workloads), "--contenders=" + names(contenders), "--warm-up=" + warmUp);
    }

    private static String names(List<? extends Enum<?>> constants) {
        return constants.stream().map(Enum::name).collect(Collectors.joining(","));
    }
}
