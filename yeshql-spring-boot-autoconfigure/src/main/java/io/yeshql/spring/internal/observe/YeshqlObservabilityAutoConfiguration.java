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
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ClassUtils;

/** Gives each query its log, and its counters, observations and watch for loops where the application has a use for them. */
@AutoConfiguration
@ConditionalOnProperty(name = "yeshql.enabled", havingValue = "true", matchIfMissing = true)
public class YeshqlObservabilityAutoConfiguration {

    @Bean
    CallListener.Factory yeshqlCallListeners(
            Environment environment,
            ResourceLoader resources,
            ObjectProvider<Statistics> statisticsBean,
            ObjectProvider<Observer> observerBean) {
        Duration slow = slowThreshold(environment);
        Statistics statistics = statisticsBean.getIfAvailable();
        Observer observer = observerBean.getIfAvailable();
        RepeatWatch watch = repeatWatch(environment, resources.getClassLoader());
        return (file, query) -> {
            Recorder recorder = new Recorder(
                    new CallLog(file, query, slow),
                    statistics == null ? null : statistics.of(file, query.name()),
                    observer == null ? null : observer.listenerFor(file, query.name()));
            return watch == null ? recorder : watch.around(file, query, recorder);
        };
    }

    private static @Nullable RepeatWatch repeatWatch(Environment environment, @Nullable ClassLoader classLoader) {
        Binder binder = Binder.get(environment);
        Integer threshold = binder.bind(RepeatWatch.THRESHOLD, Integer.class).orElse(null);
        boolean fails = binder.bind(RepeatWatch.FAIL, Boolean.class).orElseGet(() -> false);
        if (threshold == null) {
            if (fails) {
                throw new IllegalArgumentException(
                        RepeatWatch.FAIL + " is true, but nothing could fail: set " + RepeatWatch.THRESHOLD + " too");
            }
            return null;
        }
        if (threshold < 1) {
            throw new IllegalArgumentException(RepeatWatch.THRESHOLD + " is " + threshold
                    + ", but has to be 1 or more; leave it unset or empty to count no calls");
        }
        return new RepeatWatch(
                threshold,
                fails,
                ClassUtils.isPresent("org.springframework.web.context.request.RequestContextHolder", classLoader));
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
