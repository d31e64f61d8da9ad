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

/** What work adds is the median difference between two JVMs of one round, with and without it. */
@Command(name = "startup", description = "What queries add to a build and to the start of an application.")
public final class StartupCommand implements Callable<Integer> {

    @Option(names = "--queries", split = ",", description = "Sizes, ten to a file. Default: 100,1000,10000.")
    List<Integer> sizes = List.of(100, 1000, 10_000);

    @Option(names = "--databases", split = ",", description = "Of ${COMPLETION-CANDIDATES}. Default: H2,POSTGRESQL.")
    List<Database> databases = List.of(Database.H2, Database.POSTGRESQL);

    @Option(
            names = "--latencies",
            split = ",",
            description = "Milliseconds added to a server's round trips. Default: 0,2.")
    List<Integer> latencies = List.of(0, 2);

    @Option(names = "--against", split = ",", description = "The jars of another version of YeshQL, to measure too.")
    List<String> against = List.of();

    @Option(names = "--skip-builds", description = "Do not time the compiler.")
    boolean skipBuilds;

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
            Application empty = Application.ofYeshql(folder.resolve("0"), 0, Libraries.yeshql());
            empty.compile();
            for (int size : sizes) {
                measure(size, empty, folder.resolve("" + size));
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

    private void measure(int size, Application empty, Path folder) throws IOException, InterruptedException {
        int files = size / Application.QUERIES_IN_A_FILE;
        Application full = Application.ofYeshql(folder.resolve("yeshql"), files, Libraries.yeshql());
        Map<String, Application> versions = new LinkedHashMap<>(Map.of("", full));
        if (!against.isEmpty()) {
            versions.put(
                    ", other version", Application.ofYeshql(folder.resolve("other"), files, Libraries.with(against)));
        }
        for (Application version : versions.values()) {
            version.compile();
        }
        Application myBatis = Application.ofMyBatis(folder.resolve("mybatis"), files);
        myBatis.compileWithoutProcessor();
        for (int run = 0; run < runs && !skipBuilds; run++) {
            note("generating adds", size, full.generate() - empty.generate());
            note("generating and compiling add", size, full.compile() - empty.compile());
        }
        Lineup lineup = new Lineup(size, empty, versions, myBatis);
        for (Database database : databases) {
            try (Scratch scratch = database.open(1)) {
                start(lineup, database, scratch);
            }
        }
    }

    private void start(Lineup lineup, Database database, Scratch scratch) throws IOException, InterruptedException {
        List<String> direct = List.of(scratch.bootProperties());
        if (database == Database.H2) {
            // An in-memory database is each JVM's own, so each has to fill it.
            start(lineup, database.title(), with(direct, "spring.sql.init.mode=always"));
            return;
        }
        for (int latency : latencies) {
            if (latency == 0) {
                start(lineup, database.title(), direct);
                continue;
            }
            try (Relay relay = new Relay(scratch.url(), latency)) {
                List<String> relayed = direct.stream()
                        .map(property -> property.replace(scratch.url(), relay.url()))
                        .toList();
                start(lineup, database.title() + " + " + latency + " ms", relayed);
            }
        }
    }

    private void start(Lineup lineup, String title, List<String> base) throws IOException, InterruptedException {
        int size = lineup.size();
        for (int run = 0; run < runs; run++) {
            double without =
                    lineup.empty().start(with(base, "yeshql.enabled=false")).total();
            note(title + ": start-up without queries", size, without);
            for (Map.Entry<String, Application> version : lineup.versions().entrySet()) {
                Application.Start start = version.getValue().start(base);
                note(title + ": loading adds" + version.getKey(), size, start.total() - start.verifying() - without);
                note(title + ": verifying takes" + version.getKey(), size, start.verifying());
            }
            note(title + ": MyBatis adds", size, lineup.myBatis().start(base).total() - without);
        }
    }

    /** The versions of YeshQL are by the end of their rows' titles. */
    private record Lineup(int size, Application empty, Map<String, Application> versions, Application myBatis) {}

    private void note(String row, int size, double value) {
        System.err.println(size + " queries, " + row + ": " + MarkdownTable.figure(value, 0));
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
