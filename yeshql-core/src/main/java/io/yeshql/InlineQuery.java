package io.yeshql;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a method of a {@link QueryFile} interface its query in place.
 *
 * <pre>
 * &#64;InlineQuery("SELECT count(*) FROM users WHERE name = :name")
 * long countNamed(String name);
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface InlineQuery {

    /**
     * One query, in the language of query files. The method's types fill in whatever its header leaves out.
     *
     * @return the query's text
     */
    String value();
}
