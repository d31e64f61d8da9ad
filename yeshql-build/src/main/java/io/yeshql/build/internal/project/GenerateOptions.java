package io.yeshql.build.internal.project;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where and how the interfaces are written.
 *
 * @param packageName null for {@code queries} below the application's package
 * @param sourceRoots those that people write, without generated ones
 * @param output the source root that the plugin owns
 * @param classes the class output, if the tool leaves the copies of deleted resources there
 * @param trustSchema whether to assume that an existing database has not changed since the last run, as in an IDE
 */
public record GenerateOptions(
        @Nullable String packageName,
        List<Path> sourceRoots,
        String sourceEncoding,
        Path output,
        @Nullable Path classes,
        boolean trustSchema) {}
