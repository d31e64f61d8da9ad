/** The workloads written once for each library, in the way that library's manual shows. */
@NullMarked
package io.yeshql.benchmarks.contender;

import org.jspecify.annotations.NullMarked;
