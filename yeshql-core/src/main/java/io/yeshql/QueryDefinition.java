package io.yeshql;

import java.util.List;

/**
 * One query as its file defines it. This library supplies the implementations, and may add methods.
 *
 * <pre>{@code
 * QueryDefinition query = QueryParser.parse("users", text).get(0);
 * query.describe();   // SELECT id, name FROM users WHERE id = ?
 * }</pre>
 */
public interface QueryDefinition {

    /** {@return the name in the header, as written} */
    String name();

    /** {@return the line of the file on which the query starts, counted from 1} */
    int line();

    /** {@return the parameters, in the order of the method's arguments} */
    List<Parameter> parameters();

    /** {@return the result as a header spells it, such as {@code Maybe (Integer, String?)}} */
    String result();

    /** {@return the SQL as sent, with every optional part in it and one placeholder for each list} */
    String describe();

    /** {@return the query's comments} */
    String doc();

    /** One parameter of a query. */
    interface Parameter {

        /** {@return the name, without its colon} */
        String name();

        /** {@return the type as a header spells it, without the mark for nullable} */
        String type();

        /** {@return whether the argument may be null} */
        boolean nullable();
    }
}
