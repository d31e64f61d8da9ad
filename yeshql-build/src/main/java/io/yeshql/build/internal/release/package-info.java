/** Whether the queries of the running release survive today's migrations. */
@NullMarked
package io.yeshql.build.internal.release;

import org.jspecify.annotations.NullMarked;
