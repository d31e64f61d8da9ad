/** Tells code from quotes and comments, in a query file and in SQL as it is sent. */
@NullMarked
package io.yeshql.internal.lex;

import org.jspecify.annotations.NullMarked;
