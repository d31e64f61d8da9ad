/** The files of a release: a jar, a Spring Boot jar with its libraries, or a folder. */
@NullMarked
package io.yeshql.build.internal.archive;

import org.jspecify.annotations.NullMarked;
