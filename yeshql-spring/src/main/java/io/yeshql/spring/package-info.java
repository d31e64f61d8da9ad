/** What a Spring application programs against, beside its own query interfaces. */
@NullMarked
package io.yeshql.spring;

import org.jspecify.annotations.NullMarked;
