/** How values and calls reach H2. */
@NullMarked
package io.yeshql.spring.internal.dialect.h2;

import org.jspecify.annotations.NullMarked;
