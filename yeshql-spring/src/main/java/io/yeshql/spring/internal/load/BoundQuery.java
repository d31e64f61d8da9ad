package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.Query;
import io.yeshql.spring.internal.bulk.BulkCall;
import io.yeshql.spring.internal.plan.QueryPlan;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A query in the variant for its database.
 *
 * @param query with the types that its method filled in
 * @param signature worked out when it is shown, since start-up has no use for it
 * @param plans one for each method; for a query with no method one from its header, if that says enough
 * @param bulk what its bulk method does, if it has one
 */
public record BoundQuery(
        Query query,
        Supplier<String> signature,
        List<QueryPlan> plans,
        @Nullable BulkCall bulk) {

    BoundQuery(Query query, Supplier<String> signature, List<QueryPlan> plans) {
        this(query, signature, plans, null);
    }
}
