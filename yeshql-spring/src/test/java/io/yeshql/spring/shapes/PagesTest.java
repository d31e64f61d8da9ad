package io.yeshql.spring.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.Queries;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.jdbc.core.JdbcTemplate;

class PagesTest {
    record Book(int id, String title, Integer soldCopies) {}

    record Author(int id, String name, List<Book> books) {}

    @QueryFile
    interface Books {
        @InlineQuery(
                "SELECT id, title, sold_copies FROM books\nWHERE author_id = :author -- @if :author\nORDER BY id DESC -- newest first")
        Page<Book> search(Optional<Integer> author, Pageable page);

        @InlineQuery("SELECT * FROM books ORDER BY id")
        Slice<Book> slice(Pageable page);
    }

    @QueryFile
    interface Folded {
        @InlineQuery(
                "SELECT a.id, a.name, b.id, b.title, b.sold_copies FROM authors a JOIN books b ON b.author_id = a.id")
        Page<Author> authors(Pageable page);
    }

    private static List<Integer> ids(Slice<Book> page) {
        return page.map(Book::id).getContent();
    }

    @ParameterizedTest
    @EnumSource
    void aPageHasItsRowsAndTheTotal(TestDatabase kind) {
        try (Shelf shelf = Shelf.on(kind)) {
            Books books = shelf.bind(Books.class);
            Page<Book> second = books.search(Optional.empty(), PageRequest.of(1, 2));
            assertThat(ids(second)).containsExactly(3, 2);
            assertThat(second.getTotalElements()).isEqualTo(5);
            assertThat(books.search(Optional.of(1), PageRequest.of(0, 2)).getTotalElements())
                    .isEqualTo(3);
            assertThat(books.search(Optional.of(1), PageRequest.of(9, 2)).getTotalElements())
                    .isEqualTo(3);
            assertThat(ids(books.search(Optional.of(2), Pageable.unpaged()))).containsExactly(3, 1);
            assertThat(Stream.of(PageRequest.of(0, 4), PageRequest.of(0, 5), PageRequest.of(0, Integer.MAX_VALUE))
                            .map(books::slice)
                            .map(slice -> slice.getNumberOfElements() + " " + slice.hasNext()))
                    .containsExactly("4 true", "5 false", "5 false");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSortComesFirstAndTheQuerysOrderBreaksTies(TestDatabase kind) {
        try (Shelf shelf = Shelf.on(kind)) {
            Books books = shelf.bind(Books.class);
            Function<Sort.Order, List<Integer>> sorted =
                    order -> ids(books.search(Optional.empty(), PageRequest.of(0, 5, Sort.by(order))));
            assertThat(sorted.apply(Sort.Order.asc("soldCopies").nullsLast())).containsExactly(4, 3, 1, 5, 2);
            assertThat(sorted.apply(Sort.Order.desc("sold_copies").nullsFirst().ignoreCase()))
                    .containsExactly(5, 2, 3, 1, 4);
            assertThat(sorted.apply(Sort.Order.desc("title").ignoreCase())).containsExactly(5, 4, 2, 1, 3);
            assertThat(ids(books.slice(Pageable.unpaged(Sort.by(
                            Sort.Order.asc("author_id"),
                            Sort.Order.desc("title").ignoreCase())))))
                    .containsExactly(5, 4, 2, 1, 3);
            for (String name : List.of("author_id", "id; DROP TABLE books", "id--(", "1")) {
                assertThatThrownBy(() -> sorted.apply(Sort.Order.asc(name)))
                        .isInstanceOf(InvalidDataAccessApiUsageException.class)
                        .hasMessageEndingWith("than id, title, soldCopies");
            }
            assertThat(ids(books.slice(PageRequest.of(0, 1, Sort.Direction.DESC, "id"))))
                    .containsExactly(5);
            shelf.database()
                    .execute(
                            "DROP TABLE books",
                            "CREATE TABLE books (sold_copies int, title varchar(9), id int)",
                            "INSERT INTO books VALUES (9, 'x', 1), (1, 'y', 2)");
            assertThat(ids(books.slice(PageRequest.of(0, 1, Sort.Direction.DESC, "id"))))
                    .containsExactly(2);
        }
    }

    /** A statement, its total, and the first two values of t in descending order without case. */
    private static final String STATEMENTS = """
      WITH w AS (SELECT title AS t FROM books WHERE id > :n) SELECT t FROM w                            | 5 e D
      SELECT title AS t FROM books WHERE id > :n UNION ALL SELECT name FROM authors ORDER BY t          | 8 e D
      SELECT DISTINCT a.name AS t FROM authors a JOIN books b ON b.author_id = a.id ORDER BY a.name     | 2 Bo Ann
      SELECT a.name AS t, count(*) AS n FROM authors a, books b GROUP BY a.name HAVING count(*) > :n    | 3 Cy Bo
      SELECT title AS t FROM books ORDER BY CASE WHEN id = :n THEN 0 ELSE 1 END                         | 5 e D
      SELECT DISTINCT b.title AS t, a.*, b.* FROM books b JOIN authors a ON a.id = b.author_id + :n     | 5 e D
      """;

    @ParameterizedTest
    @EnumSource
    void anyKindOfSelectIsCountedAndSorted(TestDatabase kind) {
        try (Shelf shelf = Shelf.on(kind)) {
            for (String line : STATEMENTS.lines().toList()) {
                Page<?> page = (Page<?>) shelf.load(
                                "-- :: Page String\n-- :n :: Integer\n" + line.split("\\|")[0] + "; -- the end")
                        .call(
                                "q",
                                Map.of(
                                        "n",
                                        0,
                                        "pageable",
                                        PageRequest.of(
                                                0,
                                                2,
                                                Sort.by(Sort.Order.desc("t")
                                                        .ignoreCase()
                                                        .nullsLast()))));
                assertThat(page.getTotalElements() + " " + page.getContent().get(0) + " "
                                + page.getContent().get(1))
                        .as(line)
                        .isEqualTo(line.split("\\|")[1].strip());
            }
        }
    }

    @Test
    void theCountIsSkippedWhereThePageTellsTheTotal() {
        try (Shelf shelf = Shelf.on(TestDatabase.POSTGRESQL)) {
            shelf.database().execute("CREATE SEQUENCE runs");
            Queries queries = shelf.load(
                    "-- :: Page Integer\nSELECT id FROM books WHERE (SELECT nextval('runs')) > 0 ORDER BY id FOR UPDATE");
            JdbcTemplate jdbc = new JdbcTemplate(shelf.database().pool());
            assertThat(Stream.of(PageRequest.of(0, 9), PageRequest.of(2, 2), PageRequest.of(0, 2))
                            .map(page -> ((Page<?>) queries.call("q", Map.of("pageable", page))).getTotalElements()
                                    + " after " + jdbc.queryForObject("SELECT last_value FROM runs", Long.class)))
                    .containsExactly("5 after 1", "5 after 2", "5 after 4");
        }
    }

    @Test
    void whatCannotBePagedIsRefusedBeforeAnyCall() {
        try (Shelf shelf = Shelf.on(TestDatabase.H2)) {
            assertThatThrownBy(() -> shelf.bind(Folded.class)).hasMessageContainingAll("folded join", "sub-query");
            assertThatThrownBy(() -> shelf.load("-- :: Page Integer\nSELECT id FROM books LIMIT 3"))
                    .hasMessageContaining("the Pageable gives the limit");
            assertThatThrownBy(() -> shelf.load("-- :: Slice Integer\nDELETE FROM books RETURNING id"))
                    .hasMessageContaining("only a SELECT");
        }
    }
}
