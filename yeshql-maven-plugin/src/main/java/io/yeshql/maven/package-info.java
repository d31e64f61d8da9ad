/** The goals: they turn Maven's settings into a run, and its outcome into files and messages. */
@NullMarked
package io.yeshql.maven;

import org.jspecify.annotations.NullMarked;
