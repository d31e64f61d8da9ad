package io.yeshql.spring.internal.observe;

import static io.yeshql.spring.TestApplication.failureOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_NESTED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_NOT_SUPPORTED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_REQUIRED;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_REQUIRES_NEW;
import static org.springframework.transaction.TransactionDefinition.PROPAGATION_SUPPORTS;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import io.yeshql.spring.TestApplication;
import io.yeshql.spring.fixture.loops.Notes;
import io.yeshql.spring.internal.call.CallListener;
import io.yeshql.spring.internal.load.Catalog;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.apache.commons.logging.LogFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Web requests are in the endpoint's tests, which have a server. */
@ExtendWith(OutputCaptureExtension.class)
class RepeatedQueriesTest {
    private static final String WARNING = "was called more than";

    @AutoClose
    private static Scratch database;

    private static ApplicationContextRunner off;
    private static ApplicationContextRunner watched;

    @BeforeAll
    static void createApplication(@TempDir Path folder) {
        database = TestDatabase.H2.create().execute("CREATE TABLE notes (id INT, body VARCHAR(20) NOT NULL)");
        off = new TestApplication(folder)
                .file("notes.sql", Notes.FILE)
                .on(database)
                .withUserConfiguration(Notes.Scan.class)
                .withConfiguration(AutoConfigurations.of(YeshqlObservabilityAutoConfiguration.class));
        watched = off.withPropertyValues("yeshql.repeated-query-threshold=3");
    }

    @AfterEach
    void nothingStaysOnTheThread() {
        database.execute("DELETE FROM notes");
        assertThat(TransactionSynchronizationManager.getResourceMap()).isEmpty();
    }

    @Test
    void aTransactionThatExceedsTheThresholdIsLoggedOnceWithItsLineAndAHint(CapturedOutput log) {
        watched.run(context -> {
            Notes notes = context.getBean(Notes.class);
            in(context, PROPAGATION_REQUIRED, () -> find(notes, 3));
            in(context, PROPAGATION_REQUIRED, () -> {
                find(notes, 3);
                notes.add("another query");
            });
            assertThat(warnings(log)).isEmpty();

            int line = new Throwable().getStackTrace()[0].getLineNumber() + 1;
            Runnable loop = () -> IntStream.range(7_654_320, 7_654_329).forEach(notes::find);
            in(context, PROPAGATION_REQUIRED, loop);

            assertThat(warnings(log))
                    .singleElement()
                    .asString()
                    .contains(
                            "WARN find: ",
                            "queries/notes.sql:1: query 'find' was called more than 3 times in one transaction, at "
                                    + getClass().getName())
                    .endsWith("(RepeatedQueriesTest.java:" + line + "). Fetch all the rows in one call with id IN"
                            + " (:ids), or fold its rows into the outer query with a join.")
                    .doesNotContain("765432");
        });
    }

    @Test
    void theLineIsTheApplicationsBehindAdviceAndInADefaultMethod(CapturedOutput log) {
        watched.run(context -> {
            ProxyFactory advised = new ProxyFactory(context.getBean(Notes.class));
            advised.addAdvice((MethodInterceptor) call -> call.proceed());
            Notes notes = (Notes) advised.getProxy();

            in(context, PROPAGATION_REQUIRED, () -> find(notes, 4));
            in(context, PROPAGATION_REQUIRED, () -> notes.findEach(List.of(1, 2, 3, 4)));

            assertThat(warnings(log)).hasSize(2);
            assertThat(warnings(log).get(0)).contains(", at " + getClass().getName() + ".find(");
            assertThat(warnings(log).get(1))
                    .contains(
                            ", at " + Notes.class.getName() + ".findEach(Notes.java:",
                            "), from " + getClass().getName());
        });
    }

    @Test
    void eachTransactionHasItsOwnCountAndOtherCallsHaveNone(CapturedOutput log) {
        watched.run(context -> {
            Notes notes = context.getBean(Notes.class);
            find(notes, 9);
            in(context, PROPAGATION_SUPPORTS, () -> find(notes, 9));
            in(context, PROPAGATION_REQUIRED, () -> {
                find(notes, 2);
                in(context, PROPAGATION_REQUIRES_NEW, () -> find(notes, 3));
                in(context, PROPAGATION_NOT_SUPPORTED, () -> find(notes, 9));
                in(context, PROPAGATION_NESTED, () -> find(notes, 1));
                assertThat(warnings(log)).isEmpty();

                in(context, PROPAGATION_REQUIRED, () -> find(notes, 1));
                assertThat(warnings(log)).hasSize(1);
            });
        });
    }

    @Test
    void aTransactionThatBeginsAsAnotherEndsStartsFromNothing(CapturedOutput log) {
        watched.run(context -> {
            Notes notes = context.getBean(Notes.class);
            in(context, PROPAGATION_REQUIRED, () -> {
                TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                    @Override
                    public void afterCommit() {
                        find(notes, 3);
                        in(context, PROPAGATION_REQUIRES_NEW, () -> find(notes, 3));
                    }

                    @Override
                    public void afterCompletion(int status) {
                        in(context, PROPAGATION_REQUIRES_NEW, () -> find(notes, 3));
                    }
                });
                find(notes, 3);
            });
            assertThat(warnings(log)).isEmpty();
            assertThat(log.getAll()).doesNotContain("ERROR");
        });
    }

    @Test
    void aBatchOrABulkIsOneCallOfItsQuery(CapturedOutput log) {
        watched.run(context -> {
            Notes notes = context.getBean(Notes.class);
            List<String> many = Collections.nCopies(1500, "note");
            notes.addBatch(many);
            notes.addBulk(many);
            in(context, PROPAGATION_REQUIRED, () -> {
                notes.addBatch(many);
                notes.addBulk(many);
                notes.add("third");
                assertThat(warnings(log)).isEmpty();

                notes.add("fourth");
                assertThat(warnings(log)).singleElement().asString().endsWith("call addBulk once, with all the rows.");
            });
        });
    }

    @Test
    void aRefusedCallSendsNothingAndIsCountedAndObservedAsAFailure(CapturedOutput log) {
        MeterRegistry meters = new SimpleMeterRegistry();
        ObservationRegistry registry = ObservationRegistry.create();
        registry.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));
        watched.withPropertyValues("yeshql.fail-on-repeated-query=true")
                .withBean(Statistics.class)
                .withBean(ObservationRegistry.class, () -> registry)
                .run(context -> {
                    Notes notes = context.getBean(Notes.class);
                    in(context, PROPAGATION_REQUIRED, () -> {
                        List.of("a", "b", "c").forEach(notes::add);
                        for (String refused : List.of("d", "e")) {
                            assertThatThrownBy(() -> notes.add(refused))
                                    .isInstanceOf(InvalidDataAccessApiUsageException.class)
                                    .hasMessageStartingWith("queries/notes.sql:4: query 'add' " + WARNING + " 3 times");
                        }
                    });

                    try (Stream<String> all = notes.all()) {
                        assertThat(all).containsExactlyInAnyOrder("a", "b", "c");
                    }
                    Counters.Totals totals =
                            context.getBean(Statistics.class).of("notes", "add").totals();
                    assertThat(totals).extracting("calls", "errors", "rows").containsExactly(5L, 2L, 3L);
                    assertThat(totals.repeats()).extracting("count", "longest").containsExactly(1L, 5L);
                    assertThat(warnings(log))
                            .singleElement()
                            .asString()
                            .endsWith(totals.repeats().warning());
                    assertThat(meters.get("yeshql.query")
                                    .tags("query", "add", "exception", "InvalidDataAccessApiUsageException")
                                    .timer()
                                    .count())
                            .isEqualTo(2);
                    assertThat(registry.getCurrentObservation()).isNull();
                });
    }

    @Test
    void aTransactionThatRollsBackLeavesNoCountBehind() {
        watched.withPropertyValues("yeshql.fail-on-repeated-query=true").run(context -> {
            Notes notes = context.getBean(Notes.class);
            assertThatThrownBy(() -> in(context, PROPAGATION_REQUIRED, () -> find(notes, 4)))
                    .isInstanceOf(InvalidDataAccessApiUsageException.class);

            in(context, PROPAGATION_REQUIRED, () -> assertThat(notes.find(1)).isEmpty());
        });
    }

    @Test
    void byDefaultNothingStandsInACallsWay(CapturedOutput log) {
        for (ApplicationContextRunner each : List.of(off, off.withPropertyValues("yeshql.repeated-query-threshold="))) {
            each.run(context -> {
                var query = context.getBean(Catalog.class)
                        .files()
                        .get(0)
                        .bound()
                        .queries()
                        .get(0)
                        .query();
                assertThat(context.getBean(CallListener.Factory.class).listenerFor("notes", query))
                        .isInstanceOf(Recorder.class);
                in(context, PROPAGATION_REQUIRED, () -> {
                    find(context.getBean(Notes.class), 50);
                    assertThat(TransactionSynchronizationManager.getSynchronizations())
                            .isEmpty();
                });
            });
        }
        assertThat(warnings(log)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yeshql.repeated-query-threshold=0    | yeshql.repeated-query-threshold is 0, but has to be 1 or more
            yeshql.repeated-query-threshold=-1   | yeshql.repeated-query-threshold is -1, but has to be 1 or more
            yeshql.repeated-query-threshold=many | "many"
            yeshql.fail-on-repeated-query=true   | nothing could fail: set yeshql.repeated-query-threshold too
            """)
    void aSettingThatCannotWorkStopsStartUp(String property, String message) {
        off.withPropertyValues(property)
                .run(context -> assertThat(failureOf(context)).contains(message));
    }

    @Test
    void afterAHundredWarningsThereIsOneAMinute(CapturedOutput log) {
        AtomicLong now = new AtomicLong();
        RepeatLog busy = new RepeatLog(LogFactory.getLog("io.yeshql.query.busy"), now::get);
        IntStream.range(0, 150).forEach(i -> busy.write(WARNING + "."));
        assertThat(warnings(log)).hasSize(100).last().asString().endsWith("at most once a minute.");

        now.addAndGet(Duration.ofMinutes(1).toNanos());
        IntStream.range(0, 5).forEach(i -> busy.write(WARNING + "."));
        assertThat(warnings(log)).hasSize(101).last().asString().endsWith("50 more times since the last warning.");
    }

    private static void find(Notes notes, int times) {
        for (int id = 0; id < times; id++) {
            notes.find(id);
        }
    }

    private static void in(ApplicationContext context, int propagation, Runnable work) {
        new TransactionTemplate(
                        context.getBean(PlatformTransactionManager.class),
                        new DefaultTransactionDefinition(propagation))
                .executeWithoutResult(status -> work.run());
    }

    private static List<String> warnings(CapturedOutput log) {
        return log.getAll().lines().filter(line -> line.contains(WARNING)).toList();
    }
}
