/** The time to insert many rows, by each library's fastest way. */
@NullMarked
package io.yeshql.benchmarks.bulk;

import org.jspecify.annotations.NullMarked;
