package io.yeshql.internal.signature;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a type in a generated interface: its column holds it as JSON, which the header may not say where the build
 * inferred it. Compiled applications carry this annotation, so its name and meaning are fixed.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE_USE)
public @interface StoredAsJson {}
