/** What is special about MySQL in a build. */
@NullMarked
package io.yeshql.build.internal.dialect.mysql;

import org.jspecify.annotations.NullMarked;
