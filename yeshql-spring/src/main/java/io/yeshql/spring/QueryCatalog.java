package io.yeshql.spring;

import io.yeshql.QueryDefinition;
import java.util.List;

/**
 * Every query file that the application has loaded. This library supplies the bean, and may add methods.
 *
 * <pre>{@code
 * for (QueryCatalog.Entry file : catalog.files()) {
 *     file.queries().forEach(query -> System.out.println(query.describe()));
 * }
 * }</pre>
 */
public interface QueryCatalog {

    /** {@return the files, in the order of their names} */
    List<? extends Entry> files();

    /** One query file, or one interface of inline queries. */
    interface Entry {

        /** {@return the file's name, such as {@code users} or {@code billing.invoices}} */
        String name();

        /** {@return the name of its bean} */
        String bean();

        /** {@return where it was read from, such as {@code queries/users.sql}} */
        String resource();

        /** {@return the comments before its first query} */
        String doc();

        /** {@return its queries, each in the variant for the database in use} */
        List<? extends QueryDefinition> queries();
    }
}
