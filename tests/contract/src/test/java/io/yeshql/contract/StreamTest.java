package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.contract.library.queries.NotesQueries;
import io.yeshql.contract.library.queries.NumbersQueries;
import io.yeshql.contract.library.queries.NumbersQueries.UpToRow;
import io.yeshql.contract.library.queries.ResultsQueries;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.DataRetrievalFailureException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

@EnumSource(TestDatabase.class)
class StreamTest extends Contract {
    @Autowired
    NumbersQueries numbers;

    @Autowired
    NotesQueries notes;

    @Autowired
    ResultsQueries results;

    @Test
    void theConnectionGoesBackOnClose() {
        try (Stream<UpToRow> rows = numbers.upTo(5000)) {
            assertThat(rows.skip(1500).findFirst().map(UpToRow::n)).contains(1501L);
            assertThat(library.connectionsInUse()).isOne();
        }
        assertThat(library.connectionsInUse()).isZero();
    }

    @Test
    void theConnectionGoesBackAfterTheLastRow() {
        assertThat(numbers.upTo(2500).parallel().mapToLong(UpToRow::n).sum()).isEqualTo(2500 * 2501 / 2);
        assertThat(library.connectionsInUse()).isZero();
    }

    @Test
    void theConnectionGoesBackWhenARowCannotBeBuilt() {
        jdbc.update("INSERT INTO samples (id, words) VALUES (1, '978-1'), (2, 'none'), (3, '978-3')");
        Iterator<?> isbns = results.wordsAsIsbn().iterator();
        isbns.next();
        assertThatThrownBy(isbns::next)
                .isInstanceOf(DataRetrievalFailureException.class)
                .hasMessageContaining("'wordsAsIsbn'")
                .hasRootCauseMessage("not an ISBN");
        assertThat(library.connectionsInUse()).isZero();
        assertThatThrownBy(isbns::hasNext).hasMessageContaining("closed");
    }

    @Test
    void theConnectionGoesBackWhenTheCallerThrows() {
        RuntimeException failure = new IllegalStateException();
        assertThatThrownBy(() -> numbers.upTo(5000).forEach(row -> {
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(library.connectionsInUse()).isZero();
    }

    @Test
    void autoCommitIsOnAgainHoweverTheStreamEnds() throws SQLException {
        onOneConnection(NumbersQueries.class, (queries, connection) -> {
            queries.upTo(5000).close();
            assertThat(connection.getAutoCommit()).isTrue();
            assertThat(queries.upTo(3).count()).isEqualTo(3);
            assertThat(connection.getAutoCommit()).isTrue();
            assertThatThrownBy(() -> queries.upTo(3).forEach(row -> Math.floorDiv(row.n(), 0)))
                    .isInstanceOf(ArithmeticException.class);
            assertThat(connection.getAutoCommit()).isTrue();
        });
    }

    @Test
    void inATransactionAStreamSeesItsWritesAndEndsNothing() {
        transaction.executeWithoutResult(status -> {
            notes.write("a");
            assertThat(notes.labels()).containsExactly("a");
            notes.write("b");
            assertThat(library.connectionsInUse()).isOne();
            status.setRollbackOnly();
        });
        assertThat(notes.count()).isZero();
    }

    @Test
    void aStreamJoinsATransactionThroughATransactionAwareProxy() {
        var template = new NamedParameterJdbcTemplate(new TransactionAwareDataSourceProxy(library.pool()));
        NotesQueries proxied = new QueryFactory(template).bind(NotesQueries.class);
        transaction.executeWithoutResult(status -> {
            notes.write("a");
            assertThat(proxied.labels()).containsExactly("a");
            status.setRollbackOnly();
        });
        assertThat(proxied.labels()).isEmpty();
    }

    @Test
    void aStreamCanFeedABatchInOneTransaction() {
        transaction.executeWithoutResult(status -> {
            try (Stream<String> labels = numbers.upTo(2500).map(row -> "note " + row.n())) {
                notes.writeBatch(labels::iterator);
            }
        });
        assertThat(notes.count()).isEqualTo(2500);
    }

    @Test
    void everyKindOfCallWorksInsideAStreamsLoopInOneTransaction() {
        transaction.executeWithoutResult(status -> {
            List<Long> seen = new ArrayList<>();
            numbers.upTo(2500).forEach(row -> {
                seen.add(row.n());
                if (row.n() == 2) {
                    assertThat(numbers.upTo(3).map(inner -> notes.add("inner " + inner.n())))
                            .hasSize(3);
                } else if (row.n() % 1000 == 0) {
                    notes.writeBatch(List.of("at " + row.n()));
                }
            });
            assertThat(seen).isEqualTo(LongStream.rangeClosed(1, 2500).boxed().toList());
        });
        assertThat(notes.count()).isEqualTo(5);
    }

    @Test
    void aRowThatCannotBeBuiltFailsItsStreamAndNotACallBeforeIt() {
        jdbc.update("INSERT INTO samples (id, words) VALUES (1, '978-1'), (2, '978-2'), (3, 'none'), (4, '978-4')");
        transaction.executeWithoutResult(status -> assertThatThrownBy(
                        () -> results.wordsAsIsbn().forEach(isbn -> notes.write(isbn.toString())))
                .isInstanceOf(DataRetrievalFailureException.class)
                .hasMessageContaining("'wordsAsIsbn'"));
        assertThat(notes.count()).isEqualTo(2);
    }

    @Test
    void aStreamThatIsLeftOpenDoesNotKeepItsTransactionFromCommitting() {
        transaction.executeWithoutResult(status -> {
            notes.write("kept");
            assertThat(numbers.upTo(5000).findFirst()).isPresent();
        });
        assertThat(notes.labels()).containsExactly("kept");
    }

    @Test
    void aStreamThatOutlivesItsTransactionFailsAndDoesNotJustEnd() {
        try (Stream<UpToRow> rows = transaction.execute(status -> numbers.upTo(5000))) {
            assertThatThrownBy(rows::count)
                    .isInstanceOf(InvalidDataAccessApiUsageException.class)
                    .hasMessageContainingAll("'upTo'", "transaction");
        }
    }

    @Test
    void aStreamDoesNotDrawOtherCallsIntoATransactionOfItsOwn() {
        TransactionTemplate supports = new TransactionTemplate(transaction.getTransactionManager());
        supports.setPropagationBehavior(TransactionDefinition.PROPAGATION_SUPPORTS);
        supports.executeWithoutResult(status -> {
            try (Stream<UpToRow> rows = numbers.upTo(3)) {
                assertThat(library.connectionsInUse()).isOne();
                assertThat(rows).hasSize(3);
            }
            notes.write("before");
            assertThatThrownBy(() -> numbers.upTo(3).forEach(row -> {
                        notes.write("during");
                        throw new IllegalStateException();
                    }))
                    .isInstanceOf(IllegalStateException.class);
        });
        assertThat(notes.labels().toList()).isEqualTo(List.of("before", "during"));
    }
}
