package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.contract.library.queries.ImportsQueries;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;

/** The generated bulk methods. */
@EnumSource(TestDatabase.class)
class BulkTest extends Contract {

    @Autowired
    ImportsQueries imports;

    @Test
    void aBulkCountsItsRowsOrGivesTheirKeys() {
        Stream<String> lines = IntStream.range(0, 2500).mapToObj(n -> "line " + n);

        long count = imports.loadNoteBulk(lines::iterator);
        List<Long> ids = imports.addNoteBulk(List.of("first", "second", "third"));

        assertThat(count).isEqualTo(2500);
        assertThat(jdbc.queryForObject("SELECT COUNT(*) FROM notes WHERE label LIKE 'line %'", Long.class))
                .isEqualTo(2500);
        assertThat(ids).map(imports::labelOf).containsExactly("first", "second", "third");
    }
}
