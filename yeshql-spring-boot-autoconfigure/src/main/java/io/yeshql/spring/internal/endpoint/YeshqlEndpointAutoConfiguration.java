package io.yeshql.spring.internal.endpoint;

import io.yeshql.spring.internal.load.Catalog;
import io.yeshql.spring.internal.observe.Statistics;
import io.yeshql.spring.internal.verify.Verification;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.actuate.autoconfigure.endpoint.expose.EndpointExposure;
import org.springframework.boot.actuate.endpoint.EndpointId;
import org.springframework.boot.actuate.endpoint.web.PathMappedEndpoints;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ImportRuntimeHints;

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

    /** The paths are looked up late, since finding them makes this bean. */
    @Bean
    @ConditionalOnAvailableEndpoint(exposure = EndpointExposure.WEB)
    @ImportRuntimeHints(YeshqlPage.Hints.class)
    YeshqlPage yeshqlPage(YeshqlEndpoint endpoint, ObjectProvider<PathMappedEndpoints> paths) {
        return new YeshqlPage(
                endpoint,
                () -> Objects.requireNonNullElse(
                        paths.getObject().getRootPath(EndpointId.of(YeshqlEndpoint.ID)), YeshqlEndpoint.ID));
    }
}
