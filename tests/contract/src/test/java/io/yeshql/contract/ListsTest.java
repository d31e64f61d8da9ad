package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.contract.library.BookId;
import io.yeshql.contract.library.HandWritten;
import io.yeshql.contract.library.queries.ListsQueries;
import io.yeshql.contract.library.queries.ListsQueries.Edition;
import io.yeshql.testing.TestDatabase;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.InvalidDataAccessApiUsageException;

@EnumSource(TestDatabase.class)
class ListsTest extends Contract {
    @Autowired
    ListsQueries lists;

    @Autowired
    HandWritten handWritten;

    @Test
    void aListIsSpreadOut() {
        assertThat(lists.among(List.of(20L, 10L, 99L))).containsExactly(10L, 20L);
        assertThat(lists.otherYears(List.of(1815, 1944))).containsExactly(11L, 21L);
    }

    @Test
    void nothingIsInAnEmptyListNotEvenNull() {
        assertThat(lists.among(List.of())).isEmpty();
        assertThat(lists.editions(List.of())).isEmpty();
        assertThat(lists.otherYears(List.of())).containsExactly(10L, 11L, 20L, 21L, 22L);
        assertThat(lists.notInYears(List.of())).containsExactly(10L, 11L, 20L, 21L, 22L);
        assertThat(lists.otherEditions(List.of())).containsExactly(10L, 11L, 20L, 21L, 22L);
    }

    @Test
    void recordsAreComparedAsRows() {
        List<Edition> editions = List.of(new Edition("Emma", 1815), new Edition("Ficciones", 1815));
        assertThat(lists.editions(editions)).containsExactly(10L);
        // The databases disagree on book 22, whose year is NULL.
        assertThat(lists.otherEditions(editions)).startsWith(11L, 20L, 21L);
    }

    @Test
    void listsAndSingleValuesKeepTheirPlaces() {
        assertThat(lists.mixed(List.of(new BookId(10), new BookId(20)), 11, List.of(21L, 22L), "Drafts"))
                .extracting(BookId::value)
                .containsExactly(10L, 11L, 20L, 21L);
        assertThat(lists.mixed(List.of(), 11, List.of(21L), "")).containsExactly(new BookId(11), new BookId(21));
        assertThat(lists.mixed(List.of(new BookId(2)), 11, List.of(21L), "")).containsExactly(new BookId(11));
    }

    @Test
    void anIterableIsReadOnceAndAnArrayIsAListToo() {
        assertThat(handWritten.amongIterable(Stream.of(10L, 21L)::iterator)).containsExactly(10L, 21L);
        assertThat(handWritten.amongArray(11, 22)).containsExactly(11L, 22L);
        assertThat(handWritten.amongArray()).hasSize(5);
    }

    @Test
    void aNullListOrElementIsRefused() {
        assertThatThrownBy(() -> lists.among(null))
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContaining(":ids is null");
        assertThatThrownBy(() -> lists.otherYears(Arrays.asList(1815, null)))
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContaining("an element of :years is null");
    }

    @Test
    void aListWorksUpToTheLimitAndIsRefusedPastIt() {
        int limit = switch (database) {
            case POSTGRESQL, MARIADB, MYSQL -> 65_535;
            case H2 -> 100_000;
            case SQLITE -> 250_000;
        };
        assertThat(lists.among(endingAtTen(limit))).containsExactly(10L);
        if (database == TestDatabase.POSTGRESQL) {
            assertThat(lists.among(endingAtTen(limit + 1))).containsExactly(10L);
            assertThatThrownBy(() -> lists.editions(Collections.nCopies(limit / 2 + 1, new Edition("Emma", 1815))))
                    .hasMessageContaining("at most " + limit);
            return;
        }
        assertThatThrownBy(() -> lists.among(endingAtTen(limit + 1)))
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContainingAll("'among'", "at most " + limit);
    }

    @Test
    void aThousandRecordsFitInAList() {
        assertThat(lists.editions(IntStream.range(1000, 2000)
                        .mapToObj(year -> new Edition("Emma", year))
                        .toList()))
                .containsExactly(10L);
    }

    private static List<Long> endingAtTen(int size) {
        return LongStream.rangeClosed(11 - size, 10).boxed().toList();
    }
}
