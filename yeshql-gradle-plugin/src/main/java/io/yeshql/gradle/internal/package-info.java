/** The tasks, and how they are wired into a project. This runs in Gradle, which does not have {@code yeshql-build}. */
@NullMarked
package io.yeshql.gradle.internal;

import org.jspecify.annotations.NullMarked;
