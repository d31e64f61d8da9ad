package io.yeshql.spring.internal.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** H2 is left out: its data is in the heap. */
class BulkInSmallHeapTest {

    /** Beyond PostgreSQL the rows are fewer, to save time, but still more than the heap could hold. */
    @ParameterizedTest
    @CsvSource({"POSTGRESQL, 10000000", "MARIADB, 1000000", "MYSQL, 1000000", "SQLITE, 1000000"})
    void theRowsNeedNotFitInMemory(TestDatabase database, long rows, @TempDir Path folder) throws Exception {
        try (Scratch scratch = database.create()) {
            scratch.execute("CREATE " + (database == TestDatabase.POSTGRESQL ? "UNLOGGED " : "")
                    + "TABLE t (id bigint, name text)");
            Path output = folder.resolve("output");
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx64m",
                            "-XX:+UseSerialGC",
                            "-XX:+ExitOnOutOfMemoryError",
                            "-cp",
                            System.getProperty("java.class.path"),
                            InSmallHeap.class.getName(),
                            String.valueOf(rows),
                            scratch.url(),
                            scratch.pool().getUsername(),
                            scratch.pool().getPassword())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            try {
                assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
            } finally {
                process.destroyForcibly();
            }
            assertThat(Files.readString(output)).contains("inserted " + rows);
            assertThat(new JdbcTemplate(scratch.pool()).queryForObject("SELECT COUNT(*) FROM t", Long.class))
                    .isEqualTo(rows);
        }
    }

    static final class InSmallHeap {
        public static void main(String[] arguments) {
            Items items = Items.on(
                            new DriverManagerDataSource(arguments[1], arguments[2], arguments[3]),
                            "INSERT INTO t VALUES (:id, :name)")
                    .queries();
            Stream<Items.Item> rows =
                    LongStream.range(0, Long.parseLong(arguments[0])).mapToObj(n -> new Items.Item(n, "n" + n));
            System.out.println("inserted " + items.addBulk(rows::iterator));
        }
    }
}
