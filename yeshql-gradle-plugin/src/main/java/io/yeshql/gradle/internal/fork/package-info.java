/**
 * The JVM in which a task works, which does not have Gradle. Drivers, servers and their threads end with it, as they
 * would not in a daemon or in one of its pooled workers.
 */
@NullMarked
package io.yeshql.gradle.internal.fork;

import org.jspecify.annotations.NullMarked;
