package io.yeshql.benchmarks.folding;

import static io.yeshql.benchmarks.harness.MarkdownTable.figure;

import io.yeshql.benchmarks.harness.MarkdownTable;
import io.yeshql.benchmarks.harness.Quartiles;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sizes and shapes take turns, for as many rounds of warm-up as of measuring. */
@Command(name = "folding", description = "The time for each row of a folded join, as the join grows.")
public final class FoldingCommand implements Callable<Integer> {

    @Option(names = "--rows", split = ",", description = "Sizes, ten to a parent. Default: 1000,10000,100000.")
    List<Integer> sizes = List.of(1000, 10_000, 100_000);

    @Option(names = "--rounds", description = "Rounds of measuring. Default: ${DEFAULT-VALUE}.")
    int rounds = 25;

    @Override
    public Integer call() {
        if (rounds < 1 || sizes.stream().anyMatch(size -> size < 1 || size % 10 != 0)) {
            System.err.println("--rows takes positive multiples of ten, and --rounds a positive number");
            return 2;
        }
        List<Join> joins = sizes.stream().map(Join::new).toList();
        double[][][] nanos = new double[Join.Shape.values().length][joins.size()][rounds];
        for (int round = 0; round < 2 * rounds; round++) {
            for (Join.Shape shape : Join.Shape.values()) {
                for (int size = 0; size < joins.size(); size++) {
                    nanos[shape.ordinal()][size][round % rounds] =
                            joins.get(size).nanosPerRow(shape);
                }
            }
        }
        joins.forEach(Join::close);
        MarkdownTable table = new MarkdownTable(
                "nanoseconds a row",
                sizes.stream().map(size -> figure(size, 0) + " rows").toList());
        for (Join.Shape shape : Join.Shape.values()) {
            table.row(
                    shape.title,
                    Arrays.stream(nanos[shape.ordinal()])
                            .map(samples ->
                                    figure(Quartiles.of(Arrays.stream(samples)).median(), 0)));
        }
        System.out.println(table);
        return 0;
    }
}
