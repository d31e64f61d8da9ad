package io.yeshql.spring.internal.boot;

import io.yeshql.spring.internal.load.QueryResources;
import io.yeshql.spring.internal.load.Reading;
import io.yeshql.spring.internal.verify.Verification;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.env.Environment;
import org.springframework.util.unit.DataSize;

/**
 * The {@code yeshql.*} properties.
 *
 * @param enabled Whether to load query files and register their beans.
 * @param locations Where to find query files: resource patterns or folders. A file is named after its path below the
 *     fixed part of its location.
 * @param verify What to do at start-up about a query that does not fit the schema.
 * @param encoding Encoding of query files that have no byte-order mark.
 * @param maxFileSize Largest query file, also after its fragments are expanded.
 * @param slowQueryThreshold Log a warning for a call that takes longer than this. By default none is logged.
 * @param repeatedQueryThreshold Log a warning for a query that is called more often than this in one web request or,
 *     outside of one, in one transaction. By default calls are not counted.
 * @param failOnRepeatedQuery Whether each call beyond the repeated-query threshold throws an exception. Meant for tests.
 * @param observations Micrometer observations.
 */
@ConfigurationProperties(YeshqlProperties.PREFIX)
public record YeshqlProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue(QueryResources.DEFAULT_LOCATION) List<String> locations,
        @DefaultValue("fail") Verification.Mode verify,
        @DefaultValue("UTF-8") Charset encoding,
        @DefaultValue("8MB") DataSize maxFileSize,
        @Nullable Duration slowQueryThreshold,
        @Nullable Integer repeatedQueryThreshold,
        @DefaultValue("false") boolean failOnRepeatedQuery,
        @DefaultValue Observations observations) {
    static final String PREFIX = "yeshql";

    /** For use before there are beans. */
    static YeshqlProperties of(Environment environment) {
        return Binder.get(environment).bindOrCreate(PREFIX, YeshqlProperties.class);
    }

    Reading reading() {
        return new Reading(encoding, maxFileSize.toBytes());
    }

    /**
     * The {@code yeshql.observations.*} properties.
     *
     * @param enabled Whether to record a Micrometer observation for each call, where the application has a registry.
     */
    public record Observations(@DefaultValue("true") boolean enabled) {}
}
