package com.example.bank;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.bank.queries.AccountsQueries;
import jakarta.persistence.EntityManager;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;

@DataJpaTest
class AccountsTest {
    @Autowired
    AccountsQueries accounts;

    @Autowired
    EntityManager entities;

    @Test
    void eachSeesWhatTheOtherWrote() {
        entities.persist(new Account("Ada", 5));
        entities.flush(); // before a query reads what JPA holds

        accounts.credit(new Credit("Ada", 2));
        entities.clear(); // before JPA reads what a query wrote

        assertThat(entities.find(Account.class, "Ada").getBalance()).isEqualTo(7);
    }
}
