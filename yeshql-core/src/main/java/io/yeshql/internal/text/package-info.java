/** The first stage: a file's characters, places in them, and what can be said about a place. */
@NullMarked
package io.yeshql.internal.text;

import org.jspecify.annotations.NullMarked;
