package io.yeshql.spring.internal.observe;

import static io.yeshql.spring.TestApplication.failureOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class CallLogTest {
    private static final Logger ADD = (Logger) LoggerFactory.getLogger("io.yeshql.query.accounts.add");

    private ApplicationContextRunner application;

    @BeforeEach
    void createApplication(@TempDir Path folder) {
        application = Accounts.application(folder);
    }

    @AfterEach
    void resetLevel() {
        ADD.setLevel(null);
    }

    @Test
    void debugLinesCanBeSwitchedOnForOneQueryWhileRunningAndHoldNoValue(CapturedOutput log) {
        application.run(context -> {
            Accounts accounts = new Accounts(context);
            accounts.add("before");
            assertThat(log.getAll()).doesNotContain("query 'add'");

            ADD.setLevel(Level.DEBUG);
            accounts.add("hunter2");
            assertThatThrownBy(() -> accounts.add("hunter2")).cause().hasMessageContaining("hunter2");
            accounts.names().close();

            assertThat(log.getAll())
                    .containsPattern("DEBUG.* queries/accounts.sql:7: query 'add' took \\d+\\.\\d\\d ms for 1 row\\R")
                    .containsPattern("DEBUG.* query 'add' failed after \\S+ ms with \\S+DuplicateKeyException"
                            + " \\(SQL state 23505, vendor code 23505\\)")
                    .doesNotContain("hunter2", "query 'names'");
        });
    }

    @Test
    void aCallAboveTheThresholdIsAWarning(CapturedOutput log) {
        application.withPropertyValues("yeshql.slow-query-threshold=20ms").run(context -> {
            Accounts accounts = new Accounts(context);
            accounts.add("Ada");
            try (Stream<?> names = accounts.names()) {
                Thread.sleep(30);
                assertThat(names.toList()).hasSize(1);
            }

            assertThat(log.getAll())
                    .containsPattern("WARN.* queries/accounts.sql:10: query 'names' took \\S+ ms for 1 row;"
                            + " yeshql.slow-query-threshold is 20.00 ms");
        });
    }

    @Test
    void aCallBelowTheThresholdIsNotLogged(CapturedOutput log) {
        application.withPropertyValues("yeshql.slow-query-threshold=1000000d").run(context -> {
            new Accounts(context).add("Ada");

            assertThat(log.getAll()).doesNotContain("query 'add'");
        });
    }

    @Test
    void aNegativeThresholdStopsStartUp() {
        application
                .withPropertyValues("yeshql.slow-query-threshold=-1")
                .run(context -> assertThat(failureOf(context)).contains("yeshql.slow-query-threshold is negative"));
    }
}
