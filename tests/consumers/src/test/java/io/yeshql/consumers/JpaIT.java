package io.yeshql.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JpaIT {
    /** In the deferred mode Hibernate makes its tables in the background, and verification has to wait. */
    @ParameterizedTest
    @ValueSource(strings = {"default", "deferred"})
    void queriesAndEntitiesCommitAndRollBackTogether(String bootstrap) throws Exception {
        try (Application bank = new Application(
                Builds.jdk25(),
                "-jar",
                Builds.consumerOnJdk25("jpa/target/jpa-1.jar"),
                "--spring.data.jpa.repositories.bootstrap-mode=" + bootstrap)) {
            assertThat(bank.outputAtExit(0))
                    .contains(
                            "refused: a negative deposit in 1 account", "accounts: [Statement(owner=Ada, balance=11)]");
        }
    }
}
