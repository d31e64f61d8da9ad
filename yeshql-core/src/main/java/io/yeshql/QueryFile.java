package io.yeshql;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose methods are the queries of one file.
 *
 * <pre>
 * &#64;QueryFile("users")
 * interface UsersQueries {
 *     Optional&lt;User&gt; findUser(long id);
 * }
 * </pre>
 *
 * <p>The interface is checked against the file when it is compiled and again at start-up.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface QueryFile {

    /**
     * The file's name: {@code users} for {@code queries/users.sql}, {@code billing.invoices} for
     * {@code queries/billing/invoices.sql}.
     *
     * @return the name, or nothing for an interface that has only {@link InlineQuery inline queries}
     */
    String value() default "";

    /**
     * The {@code NamedParameterJdbcTemplate} bean that runs the queries.
     *
     * @return the bean's name, or nothing for the application's primary one
     */
    String template() default "";
}
