/** What is special about PostgreSQL in a build. */
@NullMarked
package io.yeshql.build.internal.dialect.postgresql;

import org.jspecify.annotations.NullMarked;
