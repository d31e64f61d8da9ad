package io.yeshql.internal.definition;

import io.yeshql.internal.text.Location;

/**
 * Where a build finds the components of a {@code @row} that does not list them.
 *
 * <p>The parser gives such a row no components: it is {@linkplain Type.Row#isOpen() open}. A build with a database
 * works out the components of every open row among the {@link FileDefinition#types()} of all files, and then passes
 * each file through {@link FileDefinition#withRows}, also those that only use the row. The copies of one row in
 * several files are equal, so an open row can be the key of a map. A row that is still open when its interface is
 * generated is reported there.
 *
 * <p>At run time the row stays open, and the compiled record is filled by column name, as for {@code _}. So each
 * component is named after its column, by {@link Names#camelCase}.
 */
public sealed interface RowSource {

    /**
     * {@code @row Owner = table owners}: one component for each column, in the table's order.
     *
     * @param name of a table or view as written, with any schema and quotes, and so fit to follow {@code FROM}
     */
    record Table(String name, Location at) implements RowSource {}

    /** {@code @row Summary = _}: the columns of the queries that return the row, in any file. They have to agree. */
    record Returned() implements RowSource {}
}
