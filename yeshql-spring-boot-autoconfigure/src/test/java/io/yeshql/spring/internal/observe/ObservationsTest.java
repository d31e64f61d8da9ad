package io.yeshql.spring.internal.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.common.KeyValue;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.observation.DefaultMeterObservationHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.yeshql.spring.Queries;
import io.yeshql.spring.internal.call.CallListener;
import io.yeshql.spring.internal.load.Catalog;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.dao.DuplicateKeyException;

class ObservationsTest {
    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final ObservationRegistry registry = ObservationRegistry.create();
    private final List<Observation.Context> started = new CopyOnWriteArrayList<>();
    private ApplicationContextRunner plain;
    private ApplicationContextRunner observed;

    @BeforeEach
    void createApplication(@TempDir Path folder) {
        registry.observationConfig()
                .observationHandler(new DefaultMeterObservationHandler(meters))
                .observationHandler(context -> started.add(context));
        plain = Accounts.application(folder);
        observed = plain.withBean(ObservationRegistry.class, () -> registry);
    }

    @Test
    void eachCallIsTimedByFileQueryAndOutcome() {
        observed.run(context -> {
            Accounts accounts = new Accounts(context);
            accounts.add("Ada");
            accounts.add("Bob");
            assertThatThrownBy(() -> accounts.add("Ada")).isInstanceOf(DuplicateKeyException.class);

            assertThat(timed("add", "SUCCESS", "none")).isEqualTo(2);
            assertThat(timed("add", "ERROR", "DuplicateKeyException")).isEqualTo(1);
            assertThat(registry.getCurrentObservation()).isNull();
        });
    }

    @Test
    void aFailureIsRecordedWithoutTheDriversMessage() {
        observed.run(context -> {
            Accounts accounts = new Accounts(context);
            accounts.add("hunter2");
            assertThatThrownBy(() -> accounts.add("hunter2")).cause().hasMessageContaining("hunter2");

            StringWriter exported = new StringWriter();
            last().getError().printStackTrace(new PrintWriter(exported));
            assertThat(exported + " " + last())
                    .contains("org.springframework.dao.DuplicateKeyException (SQL state 23505, vendor code 23505)")
                    .doesNotContain("hunter2");
        });
    }

    @Test
    void aStreamIsObservedUntilItEndsButIsNotTheCallersScope() {
        observed.run(context -> {
            Accounts accounts = new Accounts(context);
            accounts.add("Ada");
            accounts.add("Bob");
            Observation request = Observation.createNotStarted("request", registry);
            Stream<?> names = request.observe(() -> {
                Stream<?> stream = accounts.names();
                assertThat(registry.getCurrentObservation()).isSameAs(request);
                return stream;
            });
            assertThat(meters.find("yeshql.query").tag("query", "names").timer())
                    .isNull();

            assertThat(CompletableFuture.supplyAsync(names::toList).get()).hasSize(2);
            names.close();

            assertThat(timed("names", "SUCCESS", "none")).isEqualTo(1);
            assertThat(last().getContextualName()).isEqualTo("accounts.names");
            assertThat(last().getParentObservation()).isSameAs(request);
            assertThat(last().getHighCardinalityKeyValues()).containsExactly(KeyValue.of("rows", "2"));
        });
    }

    @Test
    void aPredicateCanLeaveOutOneQuery() {
        registry.observationConfig()
                .observationPredicate((name, context) ->
                        !KeyValue.of("query", "add").equals(context.getLowCardinalityKeyValue("query")));
        observed.run(context -> {
            new Accounts(context).add("Ada");

            assertThat(started)
                    .extracting(Observation.Context::getContextualName)
                    .containsExactly("accounts.create");
        });
    }

    @Test
    void theRegistryMayNeedAQueryBeanAndBeLazy() {
        plain.withUserConfiguration(RegistryFromQueries.class)
                .withBean(MeterRegistry.class, () -> meters)
                .withBean(LazyInitializationBeanFactoryPostProcessor.class)
                .run(context -> {
                    new Accounts(context).add("Ada");

                    assertThat(timed("add", "SUCCESS", "none")).isEqualTo(1);
                });
    }

    @Test
    void aCallThatNobodyWatchesStartsNothing() {
        observed.run(context -> assertThat(startCall(context)).isNotNull());

        observed.withPropertyValues("yeshql.observations.enabled=false")
                .run(context -> assertThat(startCall(context)).isNull());
        plain.run(context -> assertThat(startCall(context)).isNull());
        plain.withBean(ObservationRegistry.class, ObservationRegistry::create)
                .run(context -> assertThat(startCall(context)).isNull());
    }

    @Test
    void withoutMicrometerThereIsNoObserver() {
        plain.withClassLoader(new FilteredClassLoader("io.micrometer"))
                .withPropertyValues("yeshql.locations=classpath*:nothing/*.sql")
                .run(context -> assertThat(context)
                        .hasSingleBean(CallListener.Factory.class)
                        .doesNotHaveBean(Observer.class));
    }

    private static CallListener.Progress startCall(ApplicationContext context) {
        var query = context.getBean(Catalog.class)
                .files()
                .get(0)
                .bound()
                .queries()
                .get(0)
                .query();
        CallListener.Progress progress = context.getBean(CallListener.Factory.class)
                .listenerFor("accounts", query)
                .started();
        if (progress != null) {
            progress.ended(0, null);
        }
        return progress;
    }

    private Observation.Context last() {
        return started.get(started.size() - 1);
    }

    private long timed(String query, String outcome, String exception) {
        return meters.get("yeshql.query")
                .tags("file", "accounts", "query", query, "outcome", outcome, "exception", exception)
                .timer()
                .count();
    }

    static class RegistryFromQueries {
        @Bean
        ObservationRegistry registry(Queries accountsQueries, MeterRegistry meters) {
            accountsQueries.call("create", Map.of());
            ObservationRegistry registry = ObservationRegistry.create();
            registry.observationConfig().observationHandler(new DefaultMeterObservationHandler(meters));
            return registry;
        }
    }
}
