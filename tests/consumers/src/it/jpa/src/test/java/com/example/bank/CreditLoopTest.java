package com.example.bank;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.bank.queries.AccountsQueries;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Under JPA's transaction manager, and with no web stack on the class path. */
@DataJpaTest(properties = {"yeshql.repeated-query-threshold=2", "yeshql.fail-on-repeated-query=true"})
class CreditLoopTest {
    @Test
    void aLoopFails(@Autowired AccountsQueries accounts) {
        assertThatThrownBy(
                        () -> List.of("Ada", "Grace", "Edsger").forEach(owner -> accounts.credit(new Credit(owner, 1))))
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContainingAll("more than 2 times in one transaction", "(CreditLoopTest.java:", "@batch");
    }
}
