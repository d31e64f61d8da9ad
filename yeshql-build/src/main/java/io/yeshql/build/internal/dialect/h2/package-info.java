/** What is special about H2 in a build. */
@NullMarked
package io.yeshql.build.internal.dialect.h2;

import org.jspecify.annotations.NullMarked;
