/** The annotations that tie interfaces to query files, and the parser of the query language. */
@NullMarked
package io.yeshql;

import org.jspecify.annotations.NullMarked;
