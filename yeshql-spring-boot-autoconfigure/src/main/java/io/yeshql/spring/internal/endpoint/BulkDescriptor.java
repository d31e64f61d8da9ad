package io.yeshql.spring.internal.endpoint;

import io.yeshql.spring.internal.bulk.BulkCall;
import io.yeshql.spring.internal.bulk.Route;
import java.util.Locale;
import java.util.Optional;

/**
 * The way that a query's bulk method takes.
 *
 * @param reason why it takes no faster one, or nothing
 * @param taken whether the last call took it; before the first, it is the fastest that the statement allows
 */
public record BulkDescriptor(String way, String reason, boolean taken) {

    static BulkDescriptor of(BulkCall call) {
        Optional<Route> taken = call.taken();
        Route route = taken.orElseGet(call::expected);
        return new BulkDescriptor(
                route.way().name().toLowerCase(Locale.ROOT).replace('_', '-'), route.reason(), taken.isPresent());
    }
}
