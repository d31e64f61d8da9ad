/** Calls: running a plan through the application's template, and saying what went wrong. */
@NullMarked
package io.yeshql.spring.internal.call;

import org.jspecify.annotations.NullMarked;
