/** Asks a database, over plain JDBC, what it makes of a statement, without running it. */
@NullMarked
package io.yeshql.internal.describe;

import org.jspecify.annotations.NullMarked;
