package io.yeshql.internal.signature;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a generated enum constant: the text that its column stores, where that is not the constant's name. Compiled
 * applications carry this annotation, so its name and meaning are fixed.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface StoredAs {
    String value();
}
