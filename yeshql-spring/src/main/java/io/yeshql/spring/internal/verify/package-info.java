/** Start-up verification: every query is described by its database, and compared with its plan. */
@NullMarked
package io.yeshql.spring.internal.verify;

import org.jspecify.annotations.NullMarked;
