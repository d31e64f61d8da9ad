/** How values and calls reach SQLite. */
@NullMarked
package io.yeshql.spring.internal.dialect.sqlite;

import org.jspecify.annotations.NullMarked;
