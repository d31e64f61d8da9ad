/** The database that judges the queries: a scratch one with the project's schema, or an existing one. */
@NullMarked
package io.yeshql.build.internal.database;

import org.jspecify.annotations.NullMarked;
