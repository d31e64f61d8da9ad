package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.contract.library.queries.NumbersQueries;
import io.yeshql.contract.library.queries.NumbersQueries.UpToRow;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** H2 is left out: its data is in the heap. */
@Tag(Contract.DIRECT)
@EnumSource(value = TestDatabase.class, names = "H2", mode = EnumSource.Mode.EXCLUDE)
class SmallHeapTest extends Contract {
    private static final int BATCH = 10_000;

    @Test
    void streamsAndBatchesAreLargerThanTheHeap(@TempDir Path folder) throws IOException, InterruptedException {
        // The other databases' rows are wider, so that these too are more than 64 MB.
        long rows = database == TestDatabase.POSTGRESQL ? 5_000_000 : 700_000;
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        InSmallHeap.class.getName(),
                        String.valueOf(rows),
                        // Encryption would take most of the time.
                        Deployment.with(
                                library.scratch().url(),
                                database == TestDatabase.MYSQL ? "sslMode=DISABLED&allowPublicKeyRetrieval=true" : ""),
                        library.scratch().pool().getUsername(),
                        library.scratch().pool().getPassword())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        long sum = rows * (rows + 1) / 2;
        assertThat(Files.readString(output)).contains("outside " + sum, "inside " + sum, "batch " + BATCH);
    }

    static final class InSmallHeap {
        public static void main(String[] arguments) {
            long rows = Long.parseLong(arguments[0]);
            var dataSource = new DriverManagerDataSource(arguments[1], arguments[2], arguments[3]);
            NumbersQueries numbers =
                    new QueryFactory(new NamedParameterJdbcTemplate(dataSource)).bind(NumbersQueries.class);
            System.out.println("outside " + sum(numbers, rows));
            new TransactionTemplate(new JdbcTransactionManager(dataSource))
                    .executeWithoutResult(status -> System.out.println("inside " + sum(numbers, rows)));
            Stream<String> texts = Stream.generate(() -> "x".repeat(8000)).limit(BATCH);
            System.out.println("batch " + numbers.discardBatch(texts::iterator).length);
        }

        private static long sum(NumbersQueries numbers, long last) {
            try (Stream<UpToRow> rows = numbers.upTo(last)) {
                return rows.mapToLong(UpToRow::n).sum();
            }
        }
    }
}
