package io.yeshql.spring.internal.load;

import io.yeshql.internal.definition.Query;
import io.yeshql.spring.internal.plan.QueryPlan;
import java.util.List;

/**
 * A query in the variant for its database.
 *
 * @param query with the types that its method filled in
 * @param plans one for each method; for a query with no method one from its header, if that says enough
 */
public record BoundQuery(Query query, String signature, List<QueryPlan> plans) {}
