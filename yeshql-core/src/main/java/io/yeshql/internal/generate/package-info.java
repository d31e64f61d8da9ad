/** Writes a file's signatures as Java source: an interface with its records and enums, and no SQL or JDBC code. */
@NullMarked
package io.yeshql.internal.generate;

import org.jspecify.annotations.NullMarked;
