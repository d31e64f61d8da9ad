/** The one reading of a statement: its clauses, tables and columns, and what each parameter meets. */
@NullMarked
package io.yeshql.internal.outline;

import org.jspecify.annotations.NullMarked;
