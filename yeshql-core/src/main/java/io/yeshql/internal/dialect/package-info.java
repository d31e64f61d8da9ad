/** The registry of databases. Each package below it holds what is special about one of them. */
@NullMarked
package io.yeshql.internal.dialect;

import org.jspecify.annotations.NullMarked;
