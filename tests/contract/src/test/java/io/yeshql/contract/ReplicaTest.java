package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import io.yeshql.contract.library.Teller;
import io.yeshql.contract.library.queries.BankQueries;
import io.yeshql.contract.library.queries.NumbersQueries;
import io.yeshql.contract.postgresql.PostgresqlQueries;
import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

@Tag("replica")
class ReplicaTest {
    @Configuration
    static class Replicated {
        @Bean
        @ConfigurationProperties("primary")
        HikariDataSource primaryPool() {
            return new HikariDataSource();
        }

        @Bean
        @ConfigurationProperties("replica")
        HikariDataSource replicaPool() {
            return new HikariDataSource();
        }

        @Bean
        @Primary
        DataSource dataSource(HikariDataSource primaryPool, HikariDataSource replicaPool) {
            LazyConnectionDataSourceProxy proxy = new LazyConnectionDataSourceProxy(primaryPool);
            proxy.setReadOnlyDataSource(replicaPool);
            return proxy;
        }
    }

    @Test
    void readOnlyTransactionsGoToTheReplicaAndAllElseToThePrimary(@TempDir Path folder) throws IOException {
        try (OwnPostgresql primary = new OwnPostgresql(folder.resolve("primary"));
                OwnPostgresql replica = primary.replicateTo(folder.resolve("replica"));
                ConfigurableApplicationContext context = Library.on(TestDatabase.POSTGRESQL)
                        .sources(Replicated.class)
                        .properties("primary.jdbc-url=" + primary.url(), "primary.username=postgres")
                        .properties("replica.jdbc-url=" + replica.url(), "replica.username=postgres")
                        .run()) {
            BankQueries bank = context.getBean(BankQueries.class);
            Teller teller = context.getBean(Teller.class);
            PostgresqlQueries postgresql = context.getBean(PostgresqlQueries.class);
            TransactionTemplate readOnly = new TransactionTemplate(context.getBean(PlatformTransactionManager.class));
            readOnly.setReadOnly(true);

            assertThat(postgresql.isReplica()).isFalse();
            bank.open(1, 100);
            await().ignoreExceptions().until(() -> teller.balanceOf(1) == 100);
            readOnly.executeWithoutResult(status -> {
                assertThat(context.getBean(NumbersQueries.class).upTo(2500).count())
                        .isEqualTo(2500);
                assertThat(postgresql.isReplica()).isTrue();
            });
            assertThatThrownBy(() -> readOnly.execute(status -> bank.add(1, 1))).hasMessageContaining("25006");

            replica.admin().execute("SELECT pg_wal_replay_pause()");
            await().until(() -> "paused"
                    .equals(replica.admin().queryForObject("SELECT pg_get_wal_replay_pause_state()", String.class)));
            assertThat(teller.withdraw(1, 30)).isTrue();
            assertThat(bank.balanceOf(1)).isEqualTo(70);
            assertThat(teller.balanceOf(1)).isEqualTo(100);

            replica.admin().execute("SELECT pg_wal_replay_resume()");
            await().until(() -> teller.balanceOf(1) == 70);
        }
    }
}
