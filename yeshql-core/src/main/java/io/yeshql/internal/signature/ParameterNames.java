package io.yeshql.internal.signature;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a generated method: the query's name for each argument, which a class file keeps only with {@code -parameters}.
 * Compiled applications carry this annotation, so its name and meaning are fixed.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ParameterNames {
    String[] value();
}
