/**
 * Text to definitions. {@code FileLayout} cuts a file into sections with the {@code Lexer}; {@code TypeScope} resolves
 * what the file declares; {@code QueryReader} turns each section into a query. {@code FileParser} is the way in.
 */
@NullMarked
package io.yeshql.internal.parse;

import org.jspecify.annotations.NullMarked;
