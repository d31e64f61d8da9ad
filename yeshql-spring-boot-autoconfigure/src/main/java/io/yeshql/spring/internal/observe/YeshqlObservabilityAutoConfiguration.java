package io.yeshql.spring.internal.observe;

import io.yeshql.spring.internal.call.CallListener;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Gives each query its log, and its counters and observations where the application has a use for them. */
@AutoConfiguration
@ConditionalOnProperty(name = "yeshql.enabled", havingValue = "true", matchIfMissing = true)
public class YeshqlObservabilityAutoConfiguration {

    @Bean
    CallListener.Factory yeshqlCallListeners(
            Environment environment, ObjectProvider<Statistics> statisticsBean, ObjectProvider<Observer> observerBean) {
        Duration slow = slowThreshold(environment);
        Statistics statistics = statisticsBean.getIfAvailable();
        Observer observer = observerBean.getIfAvailable();
        return (file, query) -> new Recorder(
                new CallLog(file, query, slow),
                statistics == null ? null : statistics.of(file, query.name()),
                observer == null ? null : observer.listenerFor(file, query.name()));
    }

    private static @Nullable Duration slowThreshold(Environment environment) {
        Duration threshold = Binder.get(environment)
                .bind("yeshql.slow-query-threshold", Duration.class)
                .orElse(null);
        if (threshold != null && threshold.isNegative()) {
            throw new IllegalArgumentException(
                    "yeshql.slow-query-threshold is negative; leave it unset to log no slow queries");
        }
        return threshold;
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "io.micrometer.observation.ObservationRegistry")
    @ConditionalOnProperty(name = "yeshql.observations.enabled", havingValue = "true", matchIfMissing = true)
    static class WithMicrometer {
        @Bean
        MicrometerObserver yeshqlObserver(ListableBeanFactory beans) {
            return new MicrometerObserver(beans);
        }
    }
}
