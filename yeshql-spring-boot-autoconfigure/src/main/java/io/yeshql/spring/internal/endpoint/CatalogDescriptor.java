package io.yeshql.spring.internal.endpoint;

import java.util.List;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;

/** Everything. As an {@link OperationResponseBody} it is written without the application's Jackson settings. */
public record CatalogDescriptor(List<FileDescriptor> files, List<DataSourceDescriptor> dataSources)
        implements OperationResponseBody {}
