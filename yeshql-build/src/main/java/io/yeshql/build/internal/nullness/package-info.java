/** Proves that a column cannot be NULL. Whatever is not proved is nullable. */
@NullMarked
package io.yeshql.build.internal.nullness;

import org.jspecify.annotations.NullMarked;
