package io.yeshql.spring.internal.load;

import io.yeshql.spring.internal.call.Invocation;
import io.yeshql.spring.internal.plan.Planner;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;

/** A file whose queries are ready to call. */
public record BoundFile(String doc, List<BoundQuery> queries, Map<Method, Invocation> methods, Planner planner) {}
