package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.contract.library.queries.NotesQueries;
import io.yeshql.contract.library.queries.NumbersQueries;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.dao.QueryTimeoutException;

@EnumSource(TestDatabase.class)
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TimeoutTest extends Contract {
    @Autowired
    NumbersQueries numbers;

    @Autowired
    NotesQueries notes;

    @Test
    void everyKindOfCallIsStopped() {
        List<CompletableFuture<Void>> calls = Stream.<Runnable>of(
                        numbers::endless,
                        () -> numbers.endlessStream().toList(),
                        () -> numbers.endlessUpdateBatch(List.of(10L, 11L)))
                .map(call -> CompletableFuture.runAsync(call, new SimpleAsyncTaskExecutor()))
                .toList();
        assertThat(calls)
                .allSatisfy(call -> assertThatThrownBy(call::join)
                        .cause()
                        .isInstanceOf(QueryTimeoutException.class)
                        .hasMessageContaining("query 'endless"));
        assertThat(numbers.zero()).isZero();
    }

    @Test
    void aWriteThatIsStoppedLeavesATransactionThatCanBeRolledBack() {
        assertThatThrownBy(() -> transaction.executeWithoutResult(status -> {
                    notes.write("before");
                    numbers.endlessUpdate(10);
                }))
                .isInstanceOf(QueryTimeoutException.class);
        assertThat(notes.count()).isZero();
    }

    @Test
    void aStreamThatIsStoppedLeavesItsConnectionUsable() throws SQLException {
        onOneConnection(NumbersQueries.class, (queries, connection) -> {
            assertThatThrownBy(() -> queries.endlessStream().toList()).isInstanceOf(QueryTimeoutException.class);
            assertThat(queries.zero()).isZero();
        });
    }

    @Test
    void aTimeoutIsNotInheritedByOtherStatements() throws SQLException {
        onOneConnection(NumbersQueries.class, (queries, connection) -> {
            queries.zero();
            assertThat(timeoutOf(connection)).isZero();
            try (Stream<Integer> digits = queries.digits()) {
                assertThat(timeoutOf(connection)).isZero();
                assertThat(digits.count()).isEqualTo(10);
            }
        });
    }

    @Test
    void theTimeThatTheCallerSpendsOnAStreamsRowsDoesNotCount() throws InterruptedException {
        try (Stream<Integer> digits = numbers.digits()) {
            Thread.sleep(300);
            assertThat(digits.count()).isEqualTo(10);
        }
    }

    private static int timeoutOf(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return statement.getQueryTimeout();
        }
    }
}
