package io.yeshql.benchmarks.startup;

import io.yeshql.benchmarks.harness.MarkdownTable;
import io.yeshql.benchmarks.harness.Quartiles;
import io.yeshql.benchmarks.shop.Database;
import io.yeshql.testing.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Each figure is the median difference between two JVMs that ran one after the other, with and without the work. */
@Command(name = "startup", description = "What queries add to a build and to the start of an application.")
public final class StartupCommand implements Callable<Integer> {

    @Option(names = "--queries", split = ",", description = "Sizes, ten to a file. Default: 100,1000,10000.")
    List<Integer> sizes = List.of(100, 1000, 10_000);

    @Option(names = "--databases", split = ",", description = "Of ${COMPLETION-CANDIDATES}. Default: both.")
    List<Database> databases = List.of(Database.values());

    @Option(names = "--runs", description = "Runs of each JVM. Default: ${DEFAULT-VALUE}.")
    int runs = 5;

    @Option(names = "--keep", description = "Leave the applications in their temporary folder, and say where.")
    boolean keep;

    /** By row of the table, then by size. */
    private final Map<String, Map<Integer, List<Double>>> millis = new LinkedHashMap<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (runs < 1 || sizes.stream().anyMatch(size -> size < 1 || size % Application.QUERIES_IN_A_FILE != 0)) {
            System.err.println("--queries takes positive multiples of ten, and --runs a positive number");
            return 2;
        }
        Path folder = Files.createTempDirectory("yeshql-startup");
        try {
            Application empty = new Application(folder.resolve("0"), 0);
            for (int size : sizes) {
                Application full = new Application(folder.resolve("" + size), size / Application.QUERIES_IN_A_FILE);
                build(size, empty, full);
                for (Database database : databases) {
                    start(size, empty, full, database);
                }
            }
        } finally {
            if (keep) {
                System.out.println("The applications are in " + folder + "\n");
            } else {
                FileSystemUtils.deleteRecursively(folder);
            }
        }
        System.out.println(table());
        return 0;
    }

    private void build(int size, Application empty, Application full) throws IOException, InterruptedException {
        for (int run = 0; run < runs; run++) {
            note("generating adds", size, full.generate() - empty.generate());
            note("generating and compiling add", size, full.compile() - empty.compile());
        }
    }

    private void start(int size, Application empty, Application full, Database database)
            throws IOException, InterruptedException {
        try (Scratch scratch = database.open(1)) {
            // An in-memory database is each JVM's own, so each has to fill it.
            List<String> base = List.of(scratch.bootProperties());
            base = with(base, "spring.sql.init.mode=" + (database == Database.H2 ? "always" : "never"));
            for (int run = 0; run < runs; run++) {
                double without = empty.startWithoutYeshql(base);
                double scanned = full.startWithoutYeshql(base);
                double loaded = full.start(with(base, "yeshql.verify=off"));
                double verified = full.start(base);
                note(database.title() + ": start-up without YeshQL", size, without);
                note(database.title() + ": loading adds", size, loaded - without);
                note(database.title() + ": of which Spring's scan of the classes", size, scanned - without);
                note(database.title() + ": verifying adds", size, verified - loaded);
            }
        }
    }

    private void note(String row, int size, double value) {
        millis.computeIfAbsent(row, key -> new LinkedHashMap<>())
                .computeIfAbsent(size, key -> new ArrayList<>())
                .add(value);
    }

    private MarkdownTable table() {
        MarkdownTable table = new MarkdownTable(
                "milliseconds",
                sizes.stream()
                        .map(size -> MarkdownTable.figure(size, 0) + " queries")
                        .toList());
        millis.forEach((row, bySize) -> table.row(row, bySize.values().stream().map(StartupCommand::median)));
        return table;
    }

    private static String median(List<Double> values) {
        return MarkdownTable.figure(
                Quartiles.of(values.stream().mapToDouble(Double::doubleValue)).median(), 0);
    }

    private static List<String> with(List<String> properties, String another) {
        List<String> all = new ArrayList<>(properties);
        all.add(another);
        return all;
    }
}
