/** What a release's class files declare. They are read as data, and never loaded. */
@NullMarked
package io.yeshql.build.internal.bytecode;

import org.jspecify.annotations.NullMarked;
