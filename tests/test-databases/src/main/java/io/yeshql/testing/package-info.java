/** Real databases for the tests of every module. */
@NullMarked
package io.yeshql.testing;

import org.jspecify.annotations.NullMarked;
