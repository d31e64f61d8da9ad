package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.contract.library.queries.BooksQueries;
import io.yeshql.contract.library.queries.NotesQueries;
import io.yeshql.contract.library.queries.NotesQueries.AddTwoRow;
import io.yeshql.contract.library.queries.RoutinesQueries;
import io.yeshql.contract.library.queries.ScriptsQueries;
import io.yeshql.testing.TestDatabase;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.BadSqlGrammarException;

/** Statements other than SELECT that may give rows. */
@EnumSource(TestDatabase.class)
class ReturningTest extends Contract {
    @Autowired
    NotesQueries notes;

    @Autowired
    RoutinesQueries routines;

    @Autowired
    BooksQueries books;

    @Autowired
    ScriptsQueries scripts;

    @Test
    void anInsertReturnsItsKey() {
        notes.add("a");
        assertThat(notes.add("b")).isEqualTo(notes.idOf("b"));
    }

    @Test
    void anInsertReturnsAnyColumnsOfAnyNumberOfRows() {
        if (database == TestDatabase.MYSQL) {
            assertThatThrownBy(() -> notes.addTwo("a", "b")).hasMessageContaining("AUTO_INCREMENT");
            assertThat(notes.count()).isZero();
            return;
        }
        assertThat(notes.addTwo("a", "b"))
                .containsExactly(
                        new AddTwoRow(notes.idOf("a"), "new", "a"), new AddTwoRow(notes.idOf("b"), "new", "b"));
        assertThat(notes.copyTitles("Z%")).isEmpty();
        assertThat(notes.copyTitles("E%")).containsExactlyInAnyOrder(notes.idOf("Emma"), notes.idOf("El Aleph"));
    }

    @Test
    void withNoResultInTheHeaderTheRowsAreCounted() {
        assertThat(notes.copyNames()).isEqualTo(3);
        if (database == TestDatabase.MYSQL) {
            assertThatThrownBy(() -> notes.remove("%s%")).isInstanceOf(BadSqlGrammarException.class);
            return;
        }
        assertThat(notes.remove("%s%")).containsExactlyInAnyOrder("Austen", "Borges");
        assertThat(notes.count()).isOne();
    }

    @Test
    void aWriteIsKeptThoughItsStreamIsClosedEarly() {
        try (Stream<String> copies = notes.streamCopies()) {
            assertThat(copies.findFirst()).isPresent();
        }
        assertThat(notes.count()).isEqualTo(3);
    }

    /** MariaDB, MySQL and H2 have no deferred constraints. */
    @Test
    void aWriteThatFailsAsItsStreamIsClosedSaysSo() {
        boolean defers = database == TestDatabase.POSTGRESQL || database == TestDatabase.SQLITE;
        jdbc.execute("CREATE TABLE fans (" + (database.isMysqlFamily() ? "id serial, " : "")
                + "author_id bigint, FOREIGN KEY (author_id) REFERENCES authors (id)"
                + (defers ? " DEFERRABLE INITIALLY DEFERRED)" : ")"));
        try {
            assertThatThrownBy(() -> {
                        try (Stream<Long> added = scripts.addFansOfNobody()) {
                            assertThat(added.findFirst()).isPresent();
                        }
                    })
                    .isInstanceOf(DataIntegrityViolationException.class);
        } finally {
            jdbc.execute("DROP TABLE fans");
        }
    }

    @Test
    void aRoutineReturnsRowsOrNothing() {
        assertThat(routines.titlesOf(1)).containsExactly("Emma", "Persuasion");
        assertThat(routines.titlesOf(3)).isEmpty();
        routines.withdraw(10);
        assertThat(books.byAvailability(false)).containsExactly(10L, 11L, 22L);
    }
}
