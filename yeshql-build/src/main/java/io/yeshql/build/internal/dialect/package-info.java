/** The databases that a build knows. Each has a package below this one. */
@NullMarked
package io.yeshql.build.internal.dialect;

import org.jspecify.annotations.NullMarked;
