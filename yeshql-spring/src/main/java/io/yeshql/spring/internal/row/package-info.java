/** Rows: which column fills which member of a row type, and the readers that do it. */
@NullMarked
package io.yeshql.spring.internal.row;

import org.jspecify.annotations.NullMarked;
