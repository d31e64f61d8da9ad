/** Single values: how each Java type is bound to a placeholder and read from a column, on each database. */
@NullMarked
package io.yeshql.spring.internal.value;

import org.jspecify.annotations.NullMarked;
