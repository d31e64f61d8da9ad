/** The little that can be read off a statement which the database has accepted, without a grammar. */
@NullMarked
package io.yeshql.build.internal.outline;

import org.jspecify.annotations.NullMarked;
