package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.Query;
import io.yeshql.spring.internal.plan.QueryPlan;
import java.util.List;
import java.util.function.Supplier;

/**
 * A query in the variant for its database.
 *
 * @param query with the types that its method filled in
 * @param signature worked out when it is shown, since start-up has no use for it
 * @param plans one for each method; for a query with no method one from its header, if that says enough
 */
public record BoundQuery(Query query, Supplier<String> signature, List<QueryPlan> plans) {}
