package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.yeshql.contract.library.queries.BankQueries;
import io.yeshql.testing.TestDatabase;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.ConcurrencyFailureException;

@EnumSource(TestDatabase.class)
class ConcurrencyTest extends Contract {
    @Autowired
    BankQueries bank;

    /** SQLite has one writer at a time, so there the second gives up waiting before it can deadlock. */
    @Test
    void theLoserOfADeadlockGetsARetryableExceptionAndIsUndone() {
        Phaser bothHoldALock = new Phaser(2);
        CompletableFuture<Throwable> other = CompletableFuture.supplyAsync(() -> addToBoth(1, 2, bothHoldALock));
        Throwable own = addToBoth(2, 1, bothHoldALock);
        assertThat(Stream.of(own, other.join()).filter(Objects::nonNull))
                .singleElement()
                .isInstanceOf(ConcurrencyFailureException.class);
        assertThat(bank.total()).isEqualTo(202);
    }

    private Throwable addToBoth(int first, int second, Phaser bothHoldALock) {
        return catchThrowable(() -> transaction.executeWithoutResult(status -> {
            try {
                bank.add(first, 1);
            } finally {
                bothHoldALock.arriveAndAwaitAdvance();
            }
            bank.add(second, 1);
        }));
    }
}
