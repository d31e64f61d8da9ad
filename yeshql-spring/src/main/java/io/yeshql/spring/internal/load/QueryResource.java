package io.yeshql.spring.internal.load;

import io.yeshql.internal.signature.FileName;
import org.springframework.core.io.Resource;

/**
 * A query file that has been found but not read.
 *
 * @param path what messages call it, such as {@code queries/users.sql}
 */
public record QueryResource(FileName name, String path, Resource resource) {}
