package io.yeshql.benchmarks;

import io.yeshql.benchmarks.bulk.BulkCommand;
import io.yeshql.benchmarks.calls.BytesCommand;
import io.yeshql.benchmarks.calls.CallsCommand;
import io.yeshql.benchmarks.folding.FoldingCommand;
import io.yeshql.benchmarks.startup.StartupCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;

/** Runs the benchmark that its arguments name, and prints Markdown tables. */
@Command(
        name = "benchmarks",
        subcommands = {
            CallsCommand.class,
            BytesCommand.class,
            FoldingCommand.class,
            BulkCommand.class,
            StartupCommand.class,
            HelpCommand.class
        })
public final class Benchmarks {

    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    static int run(String... arguments) {
        return new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments);
    }

    @Command(name = "all", description = "Every table of docs/performance.md, and its chart.")
    int all() {
        return run("calls", "--chart=docs/images/performance.svg") == 0
                        && run("bytes") == 0
                        && run("folding") == 0
                        && run("bulk") == 0
                ? run("startup")
                : 1;
    }
}
