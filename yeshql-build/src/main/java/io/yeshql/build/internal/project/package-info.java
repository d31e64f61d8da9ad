/** What a build reads from a project's folders, and what it writes to them. A plugin starts at {@link Build}. */
@NullMarked
package io.yeshql.build.internal.project;

import org.jspecify.annotations.NullMarked;
