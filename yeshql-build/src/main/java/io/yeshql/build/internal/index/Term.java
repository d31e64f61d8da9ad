package io.yeshql.build.internal.index;

import io.yeshql.internal.column.DatabaseType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An expression whose names are followed through aliases, sub-queries and views to the columns of tables.
 *
 * @param sql with those columns unqualified; null if it holds more than columns and literals, and so cannot be sent
 * @param column its type, if it is nothing but a column
 * @param reads those that its value depends on
 * @param keyed whether its value depends on a parameter
 */
record Term(@Nullable String sql, @Nullable DatabaseType column, Set<TableRead> reads, boolean keyed) {

    static final Term UNKNOWN = new Term(null, null, Set.of(), false);
    static final Term PARAMETER = new Term(null, null, Set.of(), true);

    /** Some value that is computed from these. */
    static Term from(List<Term> parts) {
        Set<TableRead> reads = new LinkedHashSet<>();
        parts.forEach(part -> reads.addAll(part.reads));
        return new Term(null, null, reads, parts.stream().anyMatch(Term::keyed));
    }

    /** The table that could have an index on it. */
    Optional<TableRead> owner() {
        return sql != null && reads.size() == 1 ? reads.stream().findFirst() : Optional.empty();
    }
}
