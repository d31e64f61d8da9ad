/** What a query file says, as immutable records: its types, its queries and the parts of their SQL. */
@NullMarked
package io.yeshql.internal.definition;

import org.jspecify.annotations.NullMarked;
