package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.yeshql.contract.library.queries.NotesQueries;
import io.yeshql.contract.reporting.Clerk;
import io.yeshql.contract.reporting.ReportingDatabase;
import io.yeshql.contract.reporting.Reports;
import io.yeshql.spring.Queries;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.transaction.support.TransactionTemplate;

class DataSourcesTest {
    @Test
    void eachDatabaseHasItsOwnDialectAndItsOwnTransactions() {
        try (Scratch main = TestDatabase.POSTGRESQL.create();
                Scratch reporting = TestDatabase.H2
                        .create()
                        .execute("CREATE TABLE reports (id bigint GENERATED ALWAYS AS IDENTITY, title text NOT NULL)");
                ConfigurableApplicationContext context = Library.on(TestDatabase.POSTGRESQL)
                        .sources(ReportingDatabase.class, Clerk.class)
                        .properties(main.bootProperties())
                        .properties("reporting.jdbc-url=" + reporting.url(), "reporting.username=sa")
                        .properties("yeshql.locations=classpath:queries,classpath:reporting")
                        .run()) {
            NotesQueries notes = context.getBean(NotesQueries.class);
            Reports reports = context.getBean(Reports.class);
            assertThat(context.getBean("archiveQueries", Queries.class).call("engine", Map.of()))
                    .isEqualTo("h2");

            context.getBean(TransactionTemplate.class).executeWithoutResult(status -> {
                notes.add("undone");
                assertThat(reports.add("kept")).isOne();
                status.setRollbackOnly();
            });
            assertThatIllegalStateException()
                    .isThrownBy(() -> context.getBean(Clerk.class).report(() -> {
                        notes.writeBatch(List.of("kept"));
                        reports.add("undone");
                        throw new IllegalStateException();
                    }));

            assertThat(notes.labels()).containsExactly("kept");
            assertThat(reports.titles()).containsExactly("kept");
        }
    }
}
