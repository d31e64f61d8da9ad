package io.yeshql.internal.signature;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a generated interface, which has to agree with its file exactly: any difference means that it is stale. Compiled
 * applications carry this annotation, so its name and meaning are fixed.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface GeneratedQueries {}
