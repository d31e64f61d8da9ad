/** Which queries no index can serve. The outline finds the filters, and the database's plan gives the verdict. */
@NullMarked
package io.yeshql.build.internal.index;

import org.jspecify.annotations.NullMarked;
