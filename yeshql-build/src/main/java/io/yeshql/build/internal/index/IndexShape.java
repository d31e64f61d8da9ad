package io.yeshql.build.internal.index;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An index that is worth trying.
 *
 * @param definition what follows the table's name in CREATE INDEX
 * @param flavour a word for its name that tells it from an ordinary index on the same keys, or nothing
 * @param prerequisites the statements that have to come before it
 */
public record IndexShape(String definition, String flavour, List<String> prerequisites) {

    public static IndexShape of(Stream<String> keys) {
        return new IndexShape(keys.collect(Collectors.joining(", ", "(", ")")), "", List.of());
    }
}
