/** What a database says about a column or a parameter, and which Java types it converts to. */
@NullMarked
package io.yeshql.internal.column;

import org.jspecify.annotations.NullMarked;
