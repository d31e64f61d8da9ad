package io.yeshql.benchmarks.calls;

import static io.yeshql.benchmarks.harness.MarkdownTable.figure;

import io.yeshql.benchmarks.contender.Contender;
import io.yeshql.benchmarks.harness.MarkdownTable;
import io.yeshql.benchmarks.harness.Quartiles;
import io.yeshql.benchmarks.shop.Workload;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The samples of all JVMs for one database and number of threads. */
record Timings(String title, Selection selection, List<Sample> samples) {

    Quartiles ratio(Contender contender, Workload workload) {
        return of(contender, workload, Sample::ratio);
    }

    /** Two decimals where they can tell contenders apart. */
    static String multiple(double ratio) {
        return figure(ratio, ratio < 2 ? 2 : 1);
    }

    MarkdownTable table() {
        MarkdownTable table = new MarkdownTable(title, selection.titles());
        for (Contender contender : selection.contenders()) {
            if (contender == Contender.JDBC) {
                row(table, "raw JDBC, microseconds", this::baseline);
                continue;
            }
            row(
                    table,
                    contender.title(),
                    each -> contender.runs(each)
                            ? multiple(ratio(contender, each).median())
                            : "-");
            if (contender == Contender.YESHQL) {
                row(table, "YeshQL, quartiles", each -> spread(ratio(contender, each)));
            }
        }
        return table;
    }

    private void row(MarkdownTable table, String label, Function<Workload, String> cell) {
        table.row(label, selection.workloads().stream().map(cell));
    }

    private String baseline(Workload workload) {
        double micros = of(Contender.JDBC, workload, Sample::nanos).median() / 1000;
        return figure(micros, micros < 10 ? 2 : micros < 100 ? 1 : 0);
    }

    private static String spread(Quartiles ratio) {
        return figure(ratio.lower(), 2) + "-" + figure(ratio.upper(), 2);
    }

    private Quartiles of(Contender contender, Workload workload, ToDoubleFunction<Sample> value) {
        return Quartiles.of(samples.stream()
                .filter(sample -> sample.contender() == contender && sample.workload() == workload)
                .mapToDouble(value));
    }
}
