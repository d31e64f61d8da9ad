package io.yeshql.contract.library;

import io.yeshql.contract.library.queries.BankQueries;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.resilience.annotation.Retryable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** The transactions of the manual's recipes, and of the tests under faults. */
@Service
public class Teller {
    private final BankQueries bank;

    Teller(BankQueries bank) {
        this.bank = bank;
    }

    @Retryable(includes = ConcurrencyFailureException.class, delay = 20, jitter = 10)
    @Transactional(isolation = Isolation.SERIALIZABLE)
    public boolean withdraw(int account, long amount) {
        return bank.balanceOf(account) >= amount && bank.add(account, -amount) == 1;
    }

    @Transactional(readOnly = true)
    public long balanceOf(int account) {
        return bank.balanceOf(account);
    }

    /** Locks the lower account first, so that two transfers never deadlock. */
    @Transactional
    public void transfer(int id, int payer, int payee, long amount) {
        bank.add(Math.min(payer, payee), payer < payee ? -amount : amount);
        bank.add(Math.max(payer, payee), payer < payee ? amount : -amount);
        bank.record(id, payer, payee, amount);
    }
}
