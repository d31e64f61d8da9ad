/** The syntax and column types of H2, and how it describes a statement. */
@NullMarked
package io.yeshql.internal.dialect.h2;

import org.jspecify.annotations.NullMarked;
