package io.yeshql.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a configuration class: more packages to search for {@link io.yeshql.QueryFile} interfaces, beside the
 * application's own. It is needed for an interface that has no file, and for one that was compiled without the
 * annotation processor; others are found through their files.
 *
 * <pre>
 * &#64;Configuration
 * &#64;QueryScan("com.acme.billing")
 * class BillingConfiguration {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface QueryScan {
    /**
     * The packages, each with those below it.
     *
     * @return their names, or none for the package of the annotated class
     */
    String[] value() default {};
}
