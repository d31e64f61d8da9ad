package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.contract.arrays.ArrayQueries;
import io.yeshql.contract.arrays.ArrayQueries.Lists;
import io.yeshql.contract.library.Isbn;
import io.yeshql.contract.library.Money;
import io.yeshql.contract.library.queries.SamplesQueries.Mood;
import io.yeshql.testing.TestDatabase;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;

@EnumSource(
        value = TestDatabase.class,
        names = {"POSTGRESQL", "H2"})
class ArraysTest extends Contract {
    @Autowired
    ArrayQueries arrays;

    @Test
    void aListOutsideInIsAnArray() {
        List<Lists> rows = List.of(
                new Lists(1, null, null, null, null, null, null, null),
                new Lists(
                        2,
                        Arrays.asList("a,\"b\\", null, "NULL", "", "{}"),
                        new int[] {-1, 0},
                        Set.of(new UUID(1, 2)),
                        List.of(Instant.parse("2024-11-03T05:30:00Z"), Instant.parse("2024-11-03T06:30:00Z")),
                        List.of(Mood.ON_EDGE, Mood.CALM),
                        List.of(new Isbn("978-1")),
                        List.of(new Money(1, 5))),
                new Lists(3, List.of(), new int[0], Set.of(), List.of(), List.of(), List.of(), List.of()));
        arrays.insert(rows);
        assertThat(arrays.all()).usingRecursiveComparison().isEqualTo(rows);
    }

    @Test
    void anArrayNeedsOnePlaceholderWhateverItsLength() {
        int length = database == TestDatabase.H2 ? 65_536 : 200_000;
        assertThat(arrays.anyOf(LongStream.range(21, 21 + length).boxed().toList()))
                .containsExactly(21L, 22L);
        assertThat(arrays.anyOf(List.of())).isEmpty();
    }
}
