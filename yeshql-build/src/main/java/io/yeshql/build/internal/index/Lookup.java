package io.yeshql.build.internal.index;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A search for the rows of one table that meet all the criteria. */
public record Lookup(StoredTable table, List<Criterion> criteria) {

    /** Its WHERE clause, with a placeholder for each value that is not known. */
    public String where() {
        return where(criteria.stream().map(Criterion::value).toList());
    }

    /** The same with these values, one for each criterion. */
    public String where(List<String> values) {
        return IntStream.range(0, criteria.size())
                .mapToObj(i -> criteria.get(i).sql(values.get(i)))
                .collect(Collectors.joining(" AND ", " WHERE ", ""));
    }
}
