/** What every benchmark needs: further JVMs, statistics and tables. */
@NullMarked
package io.yeshql.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
