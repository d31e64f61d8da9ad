package com.example.bank;

import com.example.bank.queries.AccountsQueries;
import java.util.List;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
@RequiredArgsConstructor
class Bank {
    private final AccountRepository repository;
    private final AccountsQueries accounts;

    /** Fails only after JPA and the query have both written. */
    void open(String owner, long deposit) {
        repository.saveAndFlush(new Account(owner, 0));
        int credited = accounts.credit(new Credit(owner, deposit));
        accounts.credit(new Credit("Ada", 1));
        if (deposit < 0) {
            throw new IllegalArgumentException("a negative deposit in " + credited + " account");
        }
    }

    List<Statement> statements() {
        try (Stream<Statement> all = accounts.statements()) {
            return all.toList();
        }
    }
}
