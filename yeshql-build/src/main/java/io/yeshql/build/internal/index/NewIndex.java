package io.yeshql.build.internal.index;

import java.util.List;
import java.util.stream.Stream;

/**
 * An index that a table does not have.
 *
 * @param name in quotes
 */
public record NewIndex(String name, StoredTable table, IndexShape shape) {

    /** Those that make it. */
    public List<String> statements() {
        return Stream.concat(
                        shape.prerequisites().stream(),
                        Stream.of("CREATE INDEX " + name + " ON " + table.sql() + " " + shape.definition()))
                .toList();
    }
}
