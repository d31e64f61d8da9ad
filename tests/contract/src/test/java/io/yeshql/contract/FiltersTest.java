package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.contract.library.queries.BooksQueries;
import io.yeshql.contract.library.queries.BooksQueries.Book;
import io.yeshql.contract.library.queries.FiltersQueries;
import io.yeshql.contract.library.queries.FiltersQueries.MatchingParams;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

@EnumSource(TestDatabase.class)
class FiltersTest extends Contract {

    @Autowired
    FiltersQueries filters;

    @Autowired
    BooksQueries books;

    @Test
    void anyFilterMayBeTheFirstOrTheOnlyOne() {
        assertThat(filters.matching(null, null, List.of(), false)).hasSize(5);
        assertThat(filters.matching("E%", null, List.of(), false))
                .extracting(Book::id)
                .containsExactly(10L, 21L);
        assertThat(filters.matching(null, 1816, List.of(), true))
                .extracting(Book::id)
                .containsExactly(20L, 21L);
    }

    @Test
    void aBuilderNamesTheArgumentsAndThoseThatAreMissing() {
        assertThat(filters.matching(MatchingParams.builder()
                        .since(1945)
                        .authors(List.of(2L))
                        .onlyInPrint(false)
                        .build()))
                .containsExactly(new Book(21, "El Aleph", 1949));
        assertThatThrownBy(MatchingParams.builder().title("E%")::build)
                .hasMessage("MatchingParams lacks authors, onlyInPrint");
    }

    @Test
    void anElseIsSentWhenItsIfIsNot() {
        assertThat(filters.ofYear(1815)).extracting(Book::id).containsExactly(10L);
        assertThat(filters.ofYear(null)).extracting(Book::id).containsExactly(22L);
    }

    @Test
    void anUpdateSetsWhatIsGivenAndIsRefusedWithNothingToSet() {
        filters.patch(10, "Emma II", false, null);
        filters.patch(11, null, true, null);

        assertThat(books.find(10)).contains(new Book(10, "Emma II", 1815));
        assertThat(books.find(11)).contains(new Book(11, "Persuasion", null));
        assertThatThrownBy(() -> filters.patch(20, null, false, null))
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContainingAll("filters.sql", "nothing to set");
    }

    @QueryFile
    interface ByAuthor {
        @InlineQuery("DELETE FROM books WHERE author_id IN (SELECT id FROM authors WHERE\nname = :name -- @if :name\n)")
        int remove(Optional<String> name);
    }

    @Test
    void aDeleteWhoseSubQueryHasNoConditionLeftIsRefused() {
        ByAuthor books = new QueryFactory(new NamedParameterJdbcTemplate(jdbc)).bind(ByAuthor.class);
        assertThatThrownBy(() -> books.remove(Optional.empty())).hasMessageContaining("the WHERE of a sub-query empty");
        assertThat(books.remove(Optional.of("nobody"))).isZero();
    }

    @Test
    void aDeleteWithNoConditionLeftIsRefused() {
        assertThatThrownBy(() -> filters.forget(null, null))
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContaining("would remove every row");
        assertThat(filters.forget(null, 5)).isEqualTo(2);
        assertThat(jdbc.queryForObject("SELECT count(*) FROM reviews", Long.class))
                .isEqualTo(2);
    }
}
