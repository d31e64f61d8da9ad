package io.yeshql.internal.column;

import java.util.List;

/**
 * A value that needs a column.
 *
 * @param labels under the prefix by which it would be found outside a run
 * @param prefixed whether that prefix is not empty
 */
record Wanted(Matched.Single<?> single, String path, String owner, String name, Labels labels, boolean prefixed) {
    List<Column> named() {
        return labels.named(name);
    }

    Mismatch missing() {
        return new Mismatch.Missing(path, owner, name, labels.label(name), labels.columns());
    }

    /** Where a column has the bare name and is of no use, that name would only confuse. */
    Mismatch missingPrefix() {
        return new Mismatch.Missing(path, owner, labels.label(name), labels.label(name), labels.columns());
    }
}
