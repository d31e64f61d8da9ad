/** Values on any database that has no package of its own. */
@NullMarked
package io.yeshql.spring.internal.dialect.standard;

import org.jspecify.annotations.NullMarked;
