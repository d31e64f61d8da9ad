package io.yeshql.spring.internal.endpoint;

import io.yeshql.spring.internal.load.Catalog;
import io.yeshql.spring.internal.observe.Statistics;
import io.yeshql.spring.internal.verify.Verification;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;

/** Adds the endpoint, and the counters that only it reads, once it is exposed. */
@AutoConfiguration(afterName = "io.yeshql.spring.internal.boot.YeshqlAutoConfiguration")
@ConditionalOnClass(
        name = "org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint")
@ConditionalOnBean(Catalog.class)
@ConditionalOnAvailableEndpoint(YeshqlEndpoint.class)
public class YeshqlEndpointAutoConfiguration {

    @Bean
    Statistics yeshqlStatistics() {
        return new Statistics();
    }

    @Bean
    YeshqlEndpoint yeshqlEndpoint(Catalog catalog, Verification verification, Statistics statistics) {
        return new YeshqlEndpoint(catalog, verification, statistics);
    }
}
