/** The Gradle plugin: it turns a project's settings into a request, which a JVM of its own answers. */
@NullMarked
package io.yeshql.gradle;

import org.jspecify.annotations.NullMarked;
