/** What is special about SQLite in a build. */
@NullMarked
package io.yeshql.build.internal.dialect.sqlite;

import org.jspecify.annotations.NullMarked;
