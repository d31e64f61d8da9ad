package io.yeshql.spring.internal.observe;

import io.micrometer.common.KeyValue;
import io.micrometer.common.KeyValues;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.yeshql.spring.internal.call.CallListener;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.ClassUtils;

/**
 * Makes one observation of each call. The registry is fetched once all beans exist: its handlers and filters are the
 * application's beans, which may themselves need query beans.
 */
final class MicrometerObserver implements Observer, SmartInitializingSingleton {
    private static final String NAME = "yeshql.query";
    private static final KeyValues SUCCESS = KeyValues.of("outcome", "SUCCESS", "exception", KeyValue.NONE_VALUE);

    private final ListableBeanFactory beans;
    private final boolean hasRegistry;
    private volatile ObservationRegistry registry = ObservationRegistry.NOOP;

    MicrometerObserver(ListableBeanFactory beans) {
        this.beans = beans;
        this.hasRegistry =
                BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, ObservationRegistry.class, true, false)
                                .length
                        > 0;
    }

    @Override
    public void afterSingletonsInstantiated() {
        beans.getBeanProvider(ObservationRegistry.class).ifUnique(found -> registry = found);
    }

    @Override
    public @Nullable CallListener listenerFor(String file, String query) {
        if (!hasRegistry) {
            return null;
        }
        KeyValues tags = KeyValues.of("file", file, "query", query);
        String spanName = file + "." + query;
        return () -> start(tags, spanName);
    }

    private CallListener.@Nullable Progress start(KeyValues tags, String spanName) {
        ObservationRegistry current = registry;
        if (current.isNoop()) {
            return null;
        }
        // The tags are in the context from the start, so that an ObservationPredicate can go by them.
        Observation observation = Observation.createNotStarted(NAME, () -> contextOf(tags, spanName), current);
        return observation.isNoop() ? null : new Observed(observation.start());
    }

    private static Observation.Context contextOf(KeyValues tags, String spanName) {
        Observation.Context context = new Observation.Context();
        context.addLowCardinalityKeyValues(tags);
        context.setContextualName(spanName);
        return context;
    }

    private static final class Observed implements CallListener.Progress {
        private final Observation observation;
        private Observation.@Nullable Scope scope;

        Observed(Observation observation) {
            this.observation = observation;
            this.scope = observation.openScope();
        }

        /** What the caller does with a stream's rows is no part of this observation, and may be on any thread. */
        @Override
        public void handedOver() {
            closeScope();
        }

        @Override
        public void ended(long rows, @Nullable Throwable failure) {
            if (failure == null) {
                observation.lowCardinalityKeyValues(SUCCESS);
            } else {
                observation
                        .lowCardinalityKeyValue("outcome", "ERROR")
                        .lowCardinalityKeyValue("exception", ClassUtils.getShortName(failure.getClass()))
                        .error(new QueryFailure(failure));
            }
            observation.highCardinalityKeyValue("rows", Long.toString(rows));
            closeScope();
            observation.stop();
        }

        private void closeScope() {
            if (scope != null) {
                scope.close();
                scope = null;
            }
        }
    }
}
