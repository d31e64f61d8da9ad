/** The time and the memory of a call. */
@NullMarked
package io.yeshql.benchmarks.calls;

import org.jspecify.annotations.NullMarked;
