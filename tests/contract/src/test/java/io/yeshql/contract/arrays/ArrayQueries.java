package io.yeshql.contract.arrays;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.contract.library.Isbn;
import io.yeshql.contract.library.Money;
import io.yeshql.contract.library.queries.SamplesQueries.Mood;
import io.yeshql.spring.QueryScan;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** For the databases that have arrays. */
@QueryFile
public interface ArrayQueries {

    /** Adds this package to an application. */
    @QueryScan
    class Scan {}

    record Lists(
            long id,
            List<String> words,
            int[] numbers,
            Set<UUID> tokens,
            List<Instant> moments,
            List<Mood> moods,
            List<Isbn> isbns,
            List<Money> prices) {}

    @InlineQuery("""
            -- @batch
            INSERT INTO lists VALUES (:l.id, :l.words, :l.numbers, :l.tokens, :l.moments, :l.moods, :l.isbns, :l.prices)
            """)
    int[] insert(Iterable<Lists> l);

    @InlineQuery("SELECT * FROM lists ORDER BY id")
    List<Lists> all();

    @InlineQuery("SELECT id FROM books WHERE id = ANY (:ids) ORDER BY id")
    List<Long> anyOf(List<Long> ids);
}
