/** Plans: all that can be decided about a method before it is called, from its SQL to a binder for each placeholder. */
@NullMarked
package io.yeshql.spring.internal.plan;

import org.jspecify.annotations.NullMarked;
