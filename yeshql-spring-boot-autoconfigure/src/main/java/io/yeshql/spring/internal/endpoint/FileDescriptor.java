package io.yeshql.spring.internal.endpoint;

import java.util.List;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;

/**
 * One file, or one interface of inline queries.
 *
 * @param template the name of the template bean that runs its queries
 */
public record FileDescriptor(
        String name, String bean, String resource, String doc, String template, List<QueryDescriptor> queries)
        implements OperationResponseBody {}
