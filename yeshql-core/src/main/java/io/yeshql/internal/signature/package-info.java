/** Definitions as Java sees them: the methods a file gives, and whether an interface fits them. */
@NullMarked
package io.yeshql.internal.signature;

import org.jspecify.annotations.NullMarked;
