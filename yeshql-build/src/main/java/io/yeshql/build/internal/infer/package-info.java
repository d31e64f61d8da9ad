/** Checks queries against a database, and fills in the types that their headers leave out. */
@NullMarked
package io.yeshql.build.internal.infer;

import org.jspecify.annotations.NullMarked;
