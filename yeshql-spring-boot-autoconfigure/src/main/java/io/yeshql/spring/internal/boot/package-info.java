/** Spring Boot: the properties, a bean for each query file, and the analysis of a failed start. */
@NullMarked
package io.yeshql.spring.internal.boot;

import org.jspecify.annotations.NullMarked;
