/** How values and calls reach MySQL. */
@NullMarked
package io.yeshql.spring.internal.dialect.mysql;

import org.jspecify.annotations.NullMarked;
