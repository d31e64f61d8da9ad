package io.yeshql.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class BulkCommandTest {

    @Test
    void everyContenderStoresTheRowsAndGetsAFigure(CapturedOutput output) {
        assertThat(Benchmarks.run("bulk", "--databases=postgresql,sqlite", "--rows=150", "--warm-up=0", "--rounds=1"))
                .isZero();
        assertThat(output.getOut())
                .containsPattern("\\| hand-written binary COPY \\| [\\d.]+ \\| - \\|")
                .containsPattern("\\| Jdbi, multi-row VALUES \\| [\\d.]+ \\| [\\d.]+ \\|");
    }
}
