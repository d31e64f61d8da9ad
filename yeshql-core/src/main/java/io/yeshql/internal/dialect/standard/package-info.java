/** Any database that has no package of its own. Nothing here knows a product: it goes by what the driver tells. */
@NullMarked
package io.yeshql.internal.dialect.standard;

import org.jspecify.annotations.NullMarked;
