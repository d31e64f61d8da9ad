package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import io.yeshql.contract.library.Teller;
import io.yeshql.contract.library.queries.BankQueries;
import io.yeshql.contract.library.queries.ScriptsQueries;
import io.yeshql.contract.postgresql.PostgresqlQueries;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.StringUtils;

@EnumSource(value = TestDatabase.class, names = "POSTGRESQL")
class PostgresqlTest extends Contract {
    @Autowired
    PostgresqlQueries postgresql;

    @Autowired
    BankQueries bank;

    @Autowired
    ScriptsQueries scripts;

    @Autowired
    Teller teller;

    @Test
    void aProcedureReturnsItsOutParametersAsARow() {
        assertThat(postgresql.doubled(21)).isEqualTo(42);
    }

    @Test
    void questionMarkOperatorsStandBesideParameters() {
        jdbc.execute("INSERT INTO samples (id, cover) VALUES (1, '{\"size\": [2]}'), (2, '{\"size\": [1]}')");
        assertThat(postgresql.coversWith("size")).containsExactly(1L);
        assertThat(postgresql.coversWith("colour")).isEmpty();
    }

    @Test
    void anAbsentFilterNeverReachesTheServer() {
        assertThat(postgresql.asSent("Emma")).contains("AND $1 <> ''");
        assertThat(postgresql.asSent(null)).doesNotContain("AND");
    }

    @Test
    void aSerializationFailureOfAStatementIsRetryable() {
        assertThatThrownBy(() -> serializable(() -> {
                    bank.balanceOf(1);
                    CompletableFuture.runAsync(() -> bank.add(1, 1)).join();
                    return bank.addBatch(List.of(new BankQueries.AddParams(1, 1)));
                }))
                .isInstanceOf(ConcurrencyFailureException.class)
                .hasMessageContainingAll("'add'", "40001");
    }

    @Test
    void aSerializationFailureAtCommitIsRetryable() {
        assertThatThrownBy(() -> serializable(() -> {
                    bank.add(1, -bank.total());
                    return CompletableFuture.supplyAsync(() -> serializable(() -> bank.add(2, -bank.total())))
                            .join();
                }))
                .isInstanceOf(ConcurrencyFailureException.class)
                .hasMessageContaining("commit");
        assertThat(bank.total()).isZero();
    }

    @Test
    void aRetryRunsTheWholeTransactionAgain() {
        CompletableFuture<Boolean> second = transaction.execute(status -> {
            bank.add(1, -80);
            CompletableFuture<Boolean> blocked = CompletableFuture.supplyAsync(() -> teller.withdraw(1, 80));
            await().until(() -> postgresql.waitingFor("Lock") == 1);
            return blocked;
        });
        assertThat(second.join()).isFalse();
        assertThat(bank.balanceOf(1)).isEqualTo(20);
    }

    @Test
    @Tag(DIRECT)
    void aCachedSelectStarFailsOneTransactionAfterAMigration() {
        migrateUnder(scripts);
        // The server's refusal makes HikariCP drop the connection, so the rollback fails too.
        assertThatThrownBy(() -> transaction.execute(status -> scripts.shapes()))
                .isInstanceOfSatisfying(
                        TransactionSystemException.class,
                        e -> assertThat(e.getApplicationException()).hasMessageContainingAll("'shapes'", "0A000"));
        assertThat(scripts.shapes()).hasSize(1);
    }

    @Test
    void withAutosaveTheDriverPreparesItAgainInsideTheTransaction() {
        HikariDataSource pool = library.pool();
        var saving = new SingleConnectionDataSource(pool.getJdbcUrl(), pool.getUsername(), pool.getPassword(), true);
        saving.setConnectionProperties(
                StringUtils.splitArrayElementsIntoProperties(new String[] {"autosave=conservative"}, "="));
        try (saving) {
            ScriptsQueries queries =
                    new QueryFactory(new NamedParameterJdbcTemplate(saving)).bind(ScriptsQueries.class);
            migrateUnder(queries);
            new TransactionTemplate(new JdbcTransactionManager(saving))
                    .executeWithoutResult(status -> assertThat(queries.shapes()).hasSize(1));
        }
    }

    private void migrateUnder(ScriptsQueries queries) {
        queries.createShapes();
        for (int i = 0; i < 6; i++) {
            queries.shapes();
        }
        library.scratch().execute("ALTER TABLE shapes ADD spare integer");
    }

    private <T> T serializable(Supplier<T> work) {
        TransactionTemplate serializable = new TransactionTemplate(transaction.getTransactionManager());
        serializable.setIsolationLevel(TransactionDefinition.ISOLATION_SERIALIZABLE);
        return serializable.execute(status -> work.get());
    }
}
