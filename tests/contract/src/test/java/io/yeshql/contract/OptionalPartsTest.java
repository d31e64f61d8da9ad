package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.contract.library.queries.BooksQueries;
import io.yeshql.contract.library.queries.BooksQueries.Book;
import io.yeshql.contract.library.queries.BooksQueries.Sort;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

@EnumSource(TestDatabase.class)
class OptionalPartsTest extends Contract {
    @Autowired
    BooksQueries books;

    @Test
    void everyMixOfFiltersGivesTheBooksThatPassThemAllFromManyThreads() {
        List<List<Long>> passing = List.of(
                List.of(10L, 21L),
                List.of(11L, 20L, 21L),
                List.of(20L, 21L, 22L),
                List.of(10L, 20L, 21L),
                List.of(10L, 20L),
                List.of(10L));
        IntStream.range(0, 64).parallel().forEach(mix -> {
            boolean[] on = new boolean[6];
            List<Long> expected = new ArrayList<>(List.of(10L, 11L, 20L, 21L, 22L));
            for (int i = 0; i < on.length; i++) {
                on[i] = (mix >> i & 1) == 1;
                // The last filter is nested in the one before it.
                if (on[i] && (i < 5 || on[4])) {
                    expected.retainAll(passing.get(i));
                }
            }
            List<Book> found = books.search(
                    on[0] ? "E%" : null,
                    on[1] ? 1816 : null,
                    on[2] ? List.of(2L, 3L) : List.of(),
                    on[3],
                    on[4],
                    on[5] ? 5 : null);
            assertThat(idsOf(found)).as("mix %d", mix).isEqualTo(expected);
        });
    }

    @Test
    void zeroAndTheEmptyTextArePresent() {
        assertThat(books.search("", null, List.of(), false, false, null)).isEmpty();
        assertThat(books.search(null, 0, List.of(), false, false, null)).hasSize(4);
    }

    @QueryFile
    interface Untestable {

        @InlineQuery("DELETE FROM books\nWHERE id IN (:ids) -- @if :ids\n")
        int withIterable(Iterable<Long> ids);
    }

    @Test
    void whatAnIfCannotTestIsRefusedBeforeAnyCall() {
        assertThatThrownBy(() -> new QueryFactory(new NamedParameterJdbcTemplate(jdbc)).bind(Untestable.class))
                .hasMessageContaining("whether an Iterable is empty");
    }

    @Test
    void aFilterOnFalseTestsForNullInTheSql() {
        assertThat(books.byAvailability(false)).containsExactly(11L, 22L);
        assertThat(books.byAvailability(null)).hasSize(5);
    }

    @Test
    void aPartialUpdateChangesOnlyWhatIsGiven() {
        books.edit(10, "Emma II", false, null);
        books.edit(11, null, true, null);
        assertThat(books.edit(20, null, false, 1)).isOne();
        assertThat(books.find(10)).contains(new Book(10, "Emma II", 1815));
        assertThat(books.find(11)).contains(new Book(11, "Persuasion", null));
        assertThat(books.find(20)).contains(new Book(20, "Ficciones", 1944));
    }

    @Test
    void aChoiceSortsAndAnOffsetPages() {
        assertThat(idsOf(books.page(Sort.BY_TITLE, 2, 0))).containsExactly(22L, 21L);
        assertThat(idsOf(books.page(Sort.NEWEST, 2, 2))).containsExactly(11L, 10L);
    }

    @Test
    void keysetPagingVisitsEachRowOnceThoughTitlesRepeat() {
        books.edit(11, "El Aleph", false, null);
        List<Book> all = new ArrayList<>();
        List<Book> page = books.pageAfter(null, 2);
        while (!page.isEmpty()) {
            all.addAll(page);
            page = books.pageAfter(page.get(page.size() - 1), 2);
        }
        assertThat(idsOf(all)).containsExactly(22L, 11L, 21L, 10L, 20L);
    }

    @Test
    void aFragmentBringsItsParameterAndAChoiceMayBeLeftOut() {
        assertThat(idsOf(books.writtenBy(null, "Borges"))).containsExactly(20L, 21L, 22L);
        assertThat(idsOf(books.writtenBy(Sort.NEWEST, "Borges"))).containsExactly(21L, 20L, 22L);
    }

    @Test
    void eachDatabaseRunsItsOwnVariant() {
        assertThat(books.shelfMark(10)).isEqualTo("Emma-10");
        assertThat(books.describeShelfMark()).contains(database.isMysqlFamily() ? "CONCAT" : "||");
    }

    private static List<Long> idsOf(List<Book> found) {
        return found.stream().map(Book::id).toList();
    }
}
