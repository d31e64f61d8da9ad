package io.yeshql.spring.internal.observe;

import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Keeps a tally as a resource of the transaction, under any transaction manager, and puts it aside while that is suspended. */
final class TransactionTally implements TransactionSynchronization {
    private static final Object KEY = Tally.class;

    private final Tally tally = new Tally("transaction");
    private volatile boolean ended;

    private TransactionTally() {}

    /** Null outside a transaction. */
    static @Nullable Tally current() {
        if (!TransactionSynchronizationManager.isActualTransactionActive()
                || !TransactionSynchronizationManager.isSynchronizationActive()) {
            return null;
        }
        if (TransactionSynchronizationManager.getResource(KEY) instanceof Tally bound) {
            return bound;
        }
        TransactionTally begun = new TransactionTally();
        TransactionSynchronizationManager.registerSynchronization(begun);
        begun.resume();
        return begun.tally;
    }

    /** First, since another's afterCompletion may begin a transaction, for which nothing is suspended any more. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void suspend() {
        if (tally.equals(TransactionSynchronizationManager.getResource(KEY))) {
            TransactionSynchronizationManager.unbindResource(KEY);
        }
    }

    @Override
    public void resume() {
        if (!ended) {
            TransactionSynchronizationManager.bindResource(KEY, tally);
        }
    }

    /** JTA may call afterCompletion on another thread. */
    @Override
    public void beforeCompletion() {
        ended = true;
        suspend();
    }

    /** For a tally that began later than that, in an afterCommit. */
    @Override
    public void afterCompletion(int status) {
        beforeCompletion();
    }
}
