package io.yeshql.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EclipseIT {
    @Test
    void theProcessorGeneratesAndTheApplicationRuns() throws Exception {
        try (Application tally =
                new Application(Builds.THIS_JDK, "-jar", Builds.consumer("eclipse/target/tally-1.jar"))) {
            assertThat(tally.outputAtExit(0)).contains("AddRow[total=3, remark=null] [one]");
        }
    }

    @Test
    void theProcessorChecksAHandWrittenInterface() {
        assertThat(Builds.consumer("eclipse/build.log"))
                .content()
                .contains("with eclipse [", "queries/labels.sql:1:1: Labels.label does not fit query 'label'");
    }
}
