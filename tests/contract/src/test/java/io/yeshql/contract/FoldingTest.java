package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.contract.library.HandWritten;
import io.yeshql.contract.library.queries.JoinsQueries;
import io.yeshql.contract.library.queries.JoinsQueries.Author;
import io.yeshql.contract.library.queries.JoinsQueries.Award;
import io.yeshql.contract.library.queries.JoinsQueries.Book;
import io.yeshql.contract.library.queries.JoinsQueries.Career;
import io.yeshql.contract.library.queries.JoinsQueries.Credit;
import io.yeshql.contract.library.queries.JoinsQueries.Order;
import io.yeshql.contract.library.queries.JoinsQueries.Review;
import io.yeshql.contract.library.queries.JoinsQueries.ReviewedBook;
import io.yeshql.contract.library.queries.JoinsQueries.Shelf;
import io.yeshql.contract.library.queries.JoinsQueries.TuplesRow;
import io.yeshql.contract.library.queries.NotesQueries;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.dao.IncorrectResultSizeDataAccessException;

@EnumSource(TestDatabase.class)
class FoldingTest extends Contract {
    private static final Author AUSTEN =
            new Author(1, "Austen", List.of(new Book(10, "Emma"), new Book(11, "Persuasion")));
    private static final Author BORGES = new Author(
            2, "Borges", List.of(new Book(20, "Ficciones"), new Book(21, "El Aleph"), new Book(22, "Drafts")));
    private static final Author CALVINO = new Author(3, "Calvino", List.of());

    @Autowired
    JoinsQueries joins;

    @Autowired
    NotesQueries notes;

    @Autowired
    HandWritten handWritten;

    @Test
    void rowsFoldIntoParentsWithOrWithoutChildren() {
        assertThat(joins.authors()).containsExactly(AUSTEN, BORGES, CALVINO);
        assertThat(joins.firstAuthors(2)).containsExactly(AUSTEN, BORGES);
        assertThat(joins.tuples()).startsWith(new TuplesRow(1, AUSTEN.books(), "Austen"));
    }

    @Test
    void unorderedRowsGiveParentsAndChildrenInFirstSeenOrder() {
        List<Book> books = BORGES.books();
        assertThat(joins.sorted(Order.BY_TITLE))
                .containsExactly(
                        new Author(2, "Borges", List.of(books.get(2), books.get(1), books.get(0))), AUSTEN, CALVINO);
    }

    @Test
    void foldingGoesTwoLevelsDeepAndKeepsEqualChildren() {
        List<Shelf> shelves = joins.shelves();
        assertThat(shelves).extracting(Shelf::name).containsExactly("Austen", "Borges", "Calvino");
        assertThat(shelves.get(0).books())
                .containsExactly(
                        new ReviewedBook(10, List.of(new Review(5), new Review(5), new Review(3))),
                        new ReviewedBook(11, List.of()));
        assertThat(shelves.get(2).books()).isEmpty();
    }

    @Test
    void siblingListsDoNotMultiplyEachOther() {
        assertThat(joins.careers())
                .containsExactly(
                        new Career("Austen", AUSTEN.books(), List.of()),
                        new Career(
                                "Borges",
                                BORGES.books(),
                                List.of(new Award(1, "Cervantes"), new Award(2, "Formentor"))),
                        new Career("Calvino", List.of(), List.of(new Award(3, "Feltrinelli"))));
    }

    @Test
    void aNestedRecordMayHoldTheList() {
        assertThat(joins.credits())
                .containsExactly(
                        new Credit("Cervantes", BORGES),
                        new Credit("Formentor", BORGES),
                        new Credit("Feltrinelli", CALVINO));
    }

    @Test
    void childrenMayBeHeldInASetOrAnArray() {
        HandWritten.Page<Short> page = handWritten.laureate();
        assertThat(page.id()).isEqualTo((short) 2);
        assertThat(page.books())
                .extracting(HandWritten.Title::title)
                .containsExactly("Ficciones", "El Aleph", "Drafts");
        assertThat(page.awards()).extracting(HandWritten.Prize::id).containsExactly(1L, 2L);
    }

    @Test
    void oneAndMaybeCountParents() {
        assertThat(joins.one("Borges")).isEqualTo(BORGES);
        assertThat(joins.maybe("Austen")).contains(AUSTEN);
        assertThat(joins.maybe("Nobody")).isEmpty();
        assertThatThrownBy(() -> joins.one("Nobody")).isInstanceOf(EmptyResultDataAccessException.class);
        assertThatThrownBy(() -> joins.maybe("%")).isExactlyInstanceOf(IncorrectResultSizeDataAccessException.class);
    }

    @Test
    void aStreamOfParentsNeedsTheRowsOfEachTogether() {
        assertThat(joins.streamed(Order.BY_AUTHOR)).containsExactly(AUSTEN, BORGES, CALVINO);
        assertThatThrownBy(() -> joins.streamed(Order.BY_TITLE).toList()).hasMessageContaining("add an ORDER BY");
    }

    @Test
    void aParentThatComesAgainMuchLaterIsNoticedToo() {
        notes.writeBatch(IntStream.range(0, 2500).mapToObj(Integer::toString).toList());
        assertThatThrownBy(() -> joins.inRounds().toList()).hasMessageContaining("add an ORDER BY");
    }
}
