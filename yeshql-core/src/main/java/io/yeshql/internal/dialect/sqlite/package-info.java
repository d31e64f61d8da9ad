/** The syntax and column types of SQLite, and how it describes a statement. */
@NullMarked
package io.yeshql.internal.dialect.sqlite;

import org.jspecify.annotations.NullMarked;
