/** Loading: from query files and interfaces, through every earlier stage, to the objects that an application calls. */
@NullMarked
package io.yeshql.spring.internal.load;

import org.jspecify.annotations.NullMarked;
