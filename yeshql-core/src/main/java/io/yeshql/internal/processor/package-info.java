/** The annotation processor: generates an interface for each query file that has none, and checks the others. */
@NullMarked
package io.yeshql.internal.processor;

import org.jspecify.annotations.NullMarked;
