/** The syntax and column types of PostgreSQL, and how it describes a statement. */
@NullMarked
package io.yeshql.internal.dialect.postgresql;

import org.jspecify.annotations.NullMarked;
