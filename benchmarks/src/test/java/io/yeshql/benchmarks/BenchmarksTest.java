package io.yeshql.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** The commands run to their end. No figure is asserted, since a test's machine may be busy. */
@ExtendWith(OutputCaptureExtension.class)
class BenchmarksTest {

    @Test
    void callsPrintsATableAndDrawsIt(CapturedOutput output, @TempDir Path folder) throws Exception {
        Path chart = folder.resolve("chart.svg");

        int status = Benchmarks.run(
                "calls",
                "--forks=0",
                "--databases=h2",
                "--threads=2",
                "--workloads=one_row,batch",
                "--contenders=jdbc_client",
                "--warm-up=0.1",
                "--seconds=0.1",
                "--chart=" + chart);

        assertThat(status).isZero();
        assertThat(output.getOut())
                .contains("| H2, 2 threads | 1 row | batch |")
                .containsPattern("\\| JdbcClient \\| \\d+\\.\\d+ \\| - \\|");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(chart.toFile())
                        .getElementsByTagName("path")
                        .getLength())
                .as("bars")
                .isEqualTo(3);
    }

    @Test
    void foldingChecksItsResultsAndPrintsEachShape(CapturedOutput output) {
        assertThat(Benchmarks.run("folding", "--rows=1000", "--rounds=1")).isZero();
        assertThat(output.getOut()).containsPattern("\\| two sibling lists, rows scattered \\| [1-9][\\d,]* \\|");
    }

    @Test
    void bytesPrintsWhatJmhCounted(CapturedOutput output) {
        int status =
                Benchmarks.run("bytes", "--workloads=one_row", "--contenders=jdbc", "--warm-up=0.1", "--seconds=0.1");

        assertThat(status).isZero();
        assertThat(output.getOut()).containsPattern("\\| raw JDBC \\| [1-9][\\d,]* \\|");
    }
}
