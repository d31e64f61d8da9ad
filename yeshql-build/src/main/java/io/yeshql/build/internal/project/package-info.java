/** What the plugin reads from a project's folders, and what it writes to them. */
@NullMarked
package io.yeshql.build.internal.project;

import org.jspecify.annotations.NullMarked;
