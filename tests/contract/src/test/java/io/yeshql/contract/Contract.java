package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs a subclass's tests on each database that its {@code @EnumSource} names. One application a database serves all
 * classes; each test starts with the rows of schema/rows.sql, and must give every connection back.
 */
@ParameterizedClass(name = "{0}")
@ExtendWith(Contract.OnlyTheDeployedDatabase.class)
abstract class Contract {
    /** The configuration parameter that names a {@link Deployment}. */
    static final String DEPLOYMENT = "contract.deployment";

    /** The tag of a test that needs the database straight and with its driver's defaults, or gains nothing otherwise. */
    static final String DIRECT = "direct";

    @Parameter
    TestDatabase database;

    Library library;

    @Autowired
    JdbcTemplate jdbc;

    @Autowired
    TransactionTemplate transaction;

    @RegisterExtension
    final BeforeEachCallback start = test -> library = test.getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .computeIfAbsent(
                    database, key -> Library.start(key, deploymentOf(test).orElse(null)), Library.class);

    @BeforeEach
    void resetRows() {
        library.context().getAutowireCapableBeanFactory().autowireBean(this);
        transaction.executeWithoutResult(status ->
                new ResourceDatabasePopulator(new ClassPathResource("schema/rows.sql")).execute(library.pool()));
    }

    @AfterEach
    void noConnectionIsLeftInUse() {
        assertThat(library.connectionsInUse()).isZero();
    }

    /** For looking at a connection's state, which a pool would put right by itself. */
    <T> void onOneConnection(Class<T> type, OnConnection<T> work) throws SQLException {
        try (Connection connection = library.pool().getConnection()) {
            var template = new NamedParameterJdbcTemplate(new SingleConnectionDataSource(connection, true));
            work.run(new QueryFactory(template).bind(type), connection);
        }
    }

    interface OnConnection<T> {
        void run(T queries, Connection connection) throws SQLException;
    }

    private static Optional<Deployment> deploymentOf(ExtensionContext test) {
        return test.getConfigurationParameter(DEPLOYMENT, Deployment::valueOf);
    }

    /** Each run of a class is named after its database. */
    static final class OnlyTheDeployedDatabase implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            boolean other = deploymentOf(context)
                    .flatMap(deployment -> databaseOf(context).filter(database -> database != deployment.database))
                    .isPresent();
            return other
                    ? ConditionEvaluationResult.disabled("another database")
                    : ConditionEvaluationResult.enabled(null);
        }

        private static Optional<TestDatabase> databaseOf(ExtensionContext context) {
            return Stream.of(TestDatabase.values())
                    .filter(database -> database.name().equals(context.getDisplayName()))
                    .findFirst()
                    .or(() -> context.getParent().flatMap(OnlyTheDeployedDatabase::databaseOf));
        }
    }
}
