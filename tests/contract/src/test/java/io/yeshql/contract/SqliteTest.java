package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.contract.library.queries.NotesQueries;
import io.yeshql.contract.library.queries.NumbersQueries;
import io.yeshql.contract.library.queries.ScriptsQueries;
import io.yeshql.testing.TestDatabase;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.transaction.UnexpectedRollbackException;

/** SQLite ends a transaction by itself after some errors, and its driver does not notice. */
@EnumSource(value = TestDatabase.class, names = "SQLITE")
class SqliteTest extends Contract {
    @Autowired
    NumbersQueries numbers;

    @Autowired
    NotesQueries notes;

    @Test
    void aBatchThatTimesOutRestoresAutoCommit() throws SQLException {
        onOneConnection(NumbersQueries.class, (queries, connection) -> {
            assertThatThrownBy(() -> queries.endlessUpdateBatch(List.of(10L)))
                    .isInstanceOf(QueryTimeoutException.class);
            assertThat(connection.getAutoCommit()).isTrue();
        });
    }

    @Test
    void aBatchThatTheDatabaseRollsBackRestoresAutoCommit() throws SQLException {
        onOneConnection(ScriptsQueries.class, (queries, connection) -> {
            assertThatThrownBy(() -> queries.writeOrRollBackBatch(List.of("a", "a")))
                    .isInstanceOf(DuplicateKeyException.class);
            assertThat(connection.getAutoCommit()).isTrue();
        });
        assertThat(notes.count()).isZero();
    }

    @Test
    void aTransactionThatATimeoutUndidCannotCommitItsSecondHalf() {
        assertThatThrownBy(() -> transaction.executeWithoutResult(status -> {
                    notes.write("before");
                    assertThatThrownBy(() -> numbers.endlessUpdate(10)).isInstanceOf(QueryTimeoutException.class);
                    notes.write("after");
                }))
                .isInstanceOf(UnexpectedRollbackException.class);
        assertThat(notes.count()).isZero();
    }

    @Test
    void aReadThatTimesOutLeavesItsTransactionWhole() {
        transaction.executeWithoutResult(status -> {
            notes.write("before");
            assertThatThrownBy(numbers::endless).isInstanceOf(QueryTimeoutException.class);
            notes.write("after");
        });
        assertThat(notes.count()).isEqualTo(2);
    }
}
