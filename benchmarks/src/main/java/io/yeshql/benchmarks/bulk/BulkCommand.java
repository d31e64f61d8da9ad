package io.yeshql.benchmarks.bulk;

import io.yeshql.benchmarks.harness.MarkdownTable;
import io.yeshql.benchmarks.harness.Quartiles;
import io.yeshql.testing.TestDatabase;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A figure is the median, over the rounds, of a contender's time divided by the batch's in the same round. */
@Command(name = "bulk", description = "The time to insert many rows, as a share of a hand-written JDBC batch's.")
public final class BulkCommand implements Callable<Integer> {

    @Option(names = "--databases", split = ",", description = "Of ${COMPLETION-CANDIDATES}. Default: all.")
    List<TestDatabase> databases = List.of(TestDatabase.values());

    @Option(names = "--rows", description = "Default: ${DEFAULT-VALUE}.")
    int rows = 20_000;

    @Option(names = "--warm-up", description = "Rounds that are not counted. Default: ${DEFAULT-VALUE}.")
    int warmUp = 15;

    @Option(names = "--rounds", description = "Rounds of measuring. Default: ${DEFAULT-VALUE}.")
    int rounds = 25;

    @Option(names = "--no-peers", description = "Leaves out MyBatis, jOOQ and Jdbi.")
    boolean noPeers;

    @Override
    public Integer call() throws SQLException {
        if (rows < 1 || rounds < 1 || warmUp < 0) {
            System.err.println("--rows and --rounds take a positive number, and --warm-up no negative one");
            return 2;
        }
        List<Map<String, double[]>> results = new ArrayList<>();
        for (TestDatabase database : databases) {
            try (Race race = new Race(database, !noPeers)) {
                results.add(race.run(Sale.list(rows), warmUp, rounds));
            }
        }
        MarkdownTable table = new MarkdownTable(
                MarkdownTable.figure(rows, 0) + " rows",
                databases.stream().map(TestDatabase::name).toList());
        table.row(
                Race.BASELINE + ", milliseconds",
                results.stream()
                        .map(millis -> MarkdownTable.figure(
                                Quartiles.of(Arrays.stream(millis.get(Race.BASELINE)))
                                        .median(),
                                0)));
        results.stream()
                .flatMap(millis -> millis.keySet().stream().skip(1))
                .distinct()
                .forEach(name -> table.row(name, results.stream().map(millis -> share(millis, name, Race.BASELINE))));
        table.row(
                "YeshQL, as a multiple of that COPY",
                results.stream().map(millis -> share(millis, Race.YESHQL, Race.COPY)));
        System.out.println(table);
        return 0;
    }

    private String share(Map<String, double[]> millis, String name, String of) {
        double[] part = millis.get(name);
        double[] whole = millis.get(of);
        return part == null || whole == null
                ? "-"
                : MarkdownTable.figure(
                        Quartiles.of(IntStream.range(0, rounds).mapToDouble(i -> part[i] / whole[i]))
                                .median(),
                        2);
    }
}
