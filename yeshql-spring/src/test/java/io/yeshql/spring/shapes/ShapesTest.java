package io.yeshql.spring.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.Queries;
import io.yeshql.testing.TestDatabase;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.IncorrectResultSizeDataAccessException;

class ShapesTest {
    record Book(int id, String title) {}

    record Author(String name, List<Book> books) {}

    record Filter(Optional<String> title, OptionalInt copies) {}

    @QueryFile
    interface Shapes {
        @InlineQuery("SELECT author_id FROM books ORDER BY id")
        Set<Integer> authorIds();

        @InlineQuery("SELECT id, sold_copies FROM books WHERE id < 3 ORDER BY id DESC")
        Map<Long, Integer> copies();

        @InlineQuery("SELECT id, title FROM books WHERE id < 3")
        Map<Integer, Book> byId();

        @InlineQuery("SELECT author_id, title FROM books")
        Map<Integer, String> repeated();

        @InlineQuery(
                "SELECT a.id, b.id, b.title FROM authors a LEFT JOIN books b ON b.author_id = a.id WHERE a.id > 1 ORDER BY a.id, b.id")
        Map<Integer, List<Book>> grouped();

        @InlineQuery(
                "SELECT a.id, a.name, b.id AS books_id, b.title AS books_title FROM authors a JOIN books b ON b.author_id = a.id WHERE a.id = 2 ORDER BY b.id")
        Map<Integer, Author> folded();

        @InlineQuery("SELECT id, name FROM authors WHERE id = 1")
        List<Map<String, Object>> rows();

        @InlineQuery("SELECT id, id FROM authors")
        List<Map<String, Object>> twice();

        @InlineQuery("SELECT sold_copies FROM books WHERE id = :id")
        OptionalInt sold(int id);

        @InlineQuery("-- :: Maybe Long?\nSELECT max(id) FROM books")
        OptionalLong last();

        @InlineQuery(
                "SELECT id FROM books\nWHERE title = :f.title AND (:f.copies IS NULL OR sold_copies = :f.copies) -- @if :f.title\nORDER BY id")
        List<Integer> filtered(Filter f);

        @InlineQuery("-- :copies :: Integer?\nUPDATE books SET sold_copies = :copies WHERE id = 1")
        void sell(Optional<Integer> copies);
    }

    @ParameterizedTest
    @EnumSource
    void aHandWrittenMethodChoosesItsShape(TestDatabase kind) {
        try (Shelf shelf = Shelf.on(kind)) {
            Shapes shapes = shelf.bind(Shapes.class);
            List<Book> bos = List.of(new Book(1, "b"), new Book(3, "a"));
            assertThat(shapes.authorIds()).containsExactly(2, 1);
            assertThat(shapes.copies()).hasToString("{2=null, 1=5}");
            assertThat(shapes.byId()).isEqualTo(Map.of(1, new Book(1, "b"), 2, new Book(2, "C")));
            assertThat(shapes.grouped()).isEqualTo(Map.of(2, bos, 3, List.of()));
            assertThat(shapes.folded()).isEqualTo(Map.of(2, new Author("Bo", bos)));
            assertThatThrownBy(shapes::repeated)
                    .isInstanceOf(IncorrectResultSizeDataAccessException.class)
                    .hasMessageContainingAll("'repeated'", "a key twice");
            assertThat(shapes.rows())
                    .singleElement()
                    .satisfies(row -> assertThat(row.get("name")).isEqualTo("Ann"));
            assertThatThrownBy(shapes::twice).hasMessageContaining("two columns have one name");
            assertThat(Stream.of(1, 2, 9).map(shapes::sold))
                    .containsExactly(OptionalInt.of(5), OptionalInt.empty(), OptionalInt.empty());
            assertThat(shapes.last()).hasValue(5);
            assertThat(shapes.filtered(new Filter(Optional.empty(), OptionalInt.empty())))
                    .hasSize(5);
            assertThat(shapes.filtered(new Filter(Optional.of("a"), OptionalInt.of(5))))
                    .containsExactly(3);
            shapes.sell(Optional.empty());
            assertThat(shapes.sold(1)).isEmpty();
        }
    }

    @Test
    void aHeaderStatesThem() {
        try (Shelf shelf = Shelf.on(TestDatabase.POSTGRESQL)) {
            Map.of(
                            "Set Integer\nSELECT author_id FROM books ORDER BY id",
                            "[2, 1]",
                            "Map Long (String, Integer?)\nSELECT id, title, sold_copies FROM books WHERE id = 2",
                            "{2={title=C, soldCopies=null}}",
                            "Map String [String]\nSELECT name, title FROM authors a LEFT JOIN books ON author_id = a.id WHERE a.id > 1 ORDER BY 1, 2",
                            "{Bo=[a, b], Cy=[]}",
                            "Map Integer [String]\nSELECT author_id, array_agg(title ORDER BY id) FROM books GROUP BY 1 ORDER BY 1",
                            "{1=[C, D, e], 2=[b, a]}",
                            "[Page]\nSELECT 1 AS n, 2 AS m\n-- @row Page = (n :: Long, m :: Long)",
                            "[{n=1, m=2}]")
                    .forEach((query, result) -> assertThat(
                                    shelf.load("-- :: " + query).call("q", Map.of()))
                            .hasToString(result));
            assertThatThrownBy(() -> shelf.load("-- :: Map Long String\nSELECT id, title, author_id FROM books")
                            .call("q", Map.of()))
                    .hasMessageContaining("3 columns for a value of one");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MARIADB", "MYSQL", "POSTGRESQL"})
    void aProceduresOutParametersAreItsRow(TestDatabase kind) {
        try (Shelf shelf = Shelf.on(kind)) {
            shelf.database()
                    .execute(
                            "CREATE PROCEDURE tally(IN a int, INOUT total decimal(5, 2), OUT due date, OUT note varchar(9)) "
                                    + (kind == TestDatabase.POSTGRESQL
                                            ? "LANGUAGE plpgsql AS 'BEGIN total := total + a; due := make_date(2024, 3, 10); END'"
                                            : "BEGIN SET total = total + a, due = '2024-03-10'; END"));
            Queries queries = shelf.load(
                    "-- @row Tally = (total :: BigDecimal, due :: LocalDate, note :: String?)\n-- name:q :: One Tally\n-- :a :: Integer\n-- :total :: BigDecimal\nCALL tally(:a + 1, :total, NULL, NULL)");
            assertThat(queries.call("q", Map.of("a", 1, "total", new BigDecimal("0.25"))))
                    .hasToString("{total=2.25, due=2024-03-10, note=null}");
        }
    }
}
