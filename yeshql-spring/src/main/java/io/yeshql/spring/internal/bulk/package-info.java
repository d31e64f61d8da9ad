/**
 * Bulk inserts: many runs of one INSERT, sent in the fastest way that means the same as running it for each element.
 * Each database's {@link io.yeshql.spring.internal.bulk.BulkWays} says which way that is.
 */
@NullMarked
package io.yeshql.spring.internal.bulk;

import org.jspecify.annotations.NullMarked;
