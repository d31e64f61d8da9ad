/** How values and calls reach PostgreSQL. */
@NullMarked
package io.yeshql.spring.internal.dialect.postgresql;

import org.jspecify.annotations.NullMarked;
