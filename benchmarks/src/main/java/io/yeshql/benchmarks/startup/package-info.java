/** Generation, start-up and verification, in cold JVMs, for applications of growing size. */
@NullMarked
package io.yeshql.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
