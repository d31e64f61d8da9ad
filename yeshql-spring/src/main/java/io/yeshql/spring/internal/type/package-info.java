/** What a header's type and the Java type beside it mean together: a single value, or something with members. */
@NullMarked
package io.yeshql.spring.internal.type;

import org.jspecify.annotations.NullMarked;
