/** How the folding of a join grows with its rows. */
@NullMarked
package io.yeshql.benchmarks.folding;

import org.jspecify.annotations.NullMarked;
