package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.contract.library.queries.NotesQueries;
import io.yeshql.contract.library.queries.NotesQueries.MarkParams;
import io.yeshql.testing.TestDatabase;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

@EnumSource(TestDatabase.class)
class BatchTest extends Contract {
    @Autowired
    NotesQueries notes;

    @Test
    void everyElementIsWrittenInOrderAndGetsACount() {
        Stream<String> labels = labels(2001);
        int[] counts = notes.writeBatch(labels::iterator);
        assertThat(counts).hasSize(2001);
        boolean rewritten = library.deployment() != null && library.deployment().rewritesBatches();
        assertThat(counts).containsOnly(1, rewritten ? Statement.SUCCESS_NO_INFO : 1);
        assertThat(notes.labels().toList()).isEqualTo(labels(2001).toList());
        assertThat(notes.writeBatch(List.of())).isEmpty();
    }

    @Test
    void eachCountIsOfItsOwnElement() {
        notes.writeReturningBatch(List.of("a1", "a2", "b"));
        List<MarkParams> marks =
                List.of(new MarkParams("x", "a%"), new MarkParams("y", "z%"), new MarkParams("z", "b"));
        assertThat(notes.markBatch(marks)).containsExactly(2, 0, 1);
    }

    @Test
    void aSubQueryIsRunForEachElement() {
        assertThat(notes.writeUpperBatch(List.of("a", "b", "c"))).hasSize(3);
        assertThat(notes.writeSelectedBatch(List.of("A", "none", "C"))).containsExactly(1, 0, 1);

        assertThat(notes.labels().toList()).containsExactly("A", "B", "C", "A!", "C!");
    }

    @Test
    void aStatementMayEndInAComment() {
        List<String> labels = labels(10).toList();

        notes.writeAnnotatedBatch(labels);
        assertThat(notes.archiveBatch(labels)).hasSize(10).containsOnly(1);

        assertThat(jdbc.queryForList("SELECT label FROM notes WHERE state = 'archived' ORDER BY id", String.class))
                .isEqualTo(labels);
    }

    @Test
    void aFailureInALaterChunkUndoesTheEarlierOnes() {
        Stream<String> labels = Stream.concat(labels(1500), Stream.of("note 7", "last"));
        assertThatThrownBy(() -> notes.writeBatch(labels::iterator)).isInstanceOf(DuplicateKeyException.class);
        assertThat(notes.count()).isZero();
    }

    @Test
    void aFailureOfTheSourceUndoesTheBatchAndPassesUnchanged() {
        RuntimeException failure = new IllegalStateException();
        Stream<String> labels = labels(1500).peek(label -> {
            if (label.equals("note 1400")) {
                throw failure;
            }
        });
        assertThatThrownBy(() -> notes.writeBatch(labels::iterator)).isSameAs(failure);
        assertThat(notes.count()).isZero();
    }

    @Test
    void nothingOfAFailedBatchIsSentWithTheNextOne() {
        transaction.executeWithoutResult(status -> {
            assertThatThrownBy(() -> notes.writeBatch(Arrays.asList("a", null)))
                    .isInstanceOf(InvalidDataAccessApiUsageException.class);
            notes.writeBatch(List.of("b"));
        });
        assertThat(notes.labels()).containsExactly("b");
    }

    @Test
    void aBatchJoinsTheCallersTransaction() {
        transaction.executeWithoutResult(status -> {
            notes.writeBatch(List.of("a", "b"));
            assertThat(notes.count()).isEqualTo(2);
            status.setRollbackOnly();
        });
        assertThat(notes.count()).isZero();
    }

    @Test
    void autoCommitIsOnAgainAfterwards() throws SQLException {
        onOneConnection(NotesQueries.class, (queries, connection) -> {
            queries.writeBatch(List.of("a"));
            assertThat(connection.getAutoCommit()).isTrue();
            assertThatThrownBy(() -> queries.writeBatch(List.of("b", "a"))).isInstanceOf(DuplicateKeyException.class);
            assertThat(connection.getAutoCommit()).isTrue();
        });
        assertThat(notes.labels()).containsExactly("a");
    }

    private static Stream<String> labels(int count) {
        return IntStream.range(0, count).mapToObj(i -> "note " + i);
    }
}
