/** The command line of the benchmarks, whose figures are in {@code docs/performance.md}. */
@NullMarked
package io.yeshql.benchmarks;

import org.jspecify.annotations.NullMarked;
