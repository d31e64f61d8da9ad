package com.example.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.app.queries.ClockQueries;
import com.example.h2.NotesQueries;
import com.example.sqlite.ScoresQueries;
import io.yeshql.spring.QueryFactory;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

class ModulesTest {

    @Test
    void theApplicationNeedsNoAnnotationProcessor() {
        try (var context = new SpringApplicationBuilder(Application.class)
                .properties("spring.sql.init.mode=never", "yeshql.locations=classpath:queries/*.sql")
                .run()) {
            assertThat(context.getBean(ClockQueries.class).one()).isOne();
            assertThat(context.getBean(Echo.class).twice(21)).isEqualTo(42);
        }
    }

    @Test
    void typesFromH2FitItsRows() {
        NotesQueries notes = bind(NotesQueries.class, "jdbc:h2:mem:;MODE=PostgreSQL", "h2/tables.sql");
        OffsetDateTime due = OffsetDateTime.parse("2024-05-06T07:08+02:00");

        assertThat(notes.add("first", due, List.of(3))).isOne();
        assertThat(notes.addOnce("second")).containsExactly(new NotesQueries.AddOnceRow(2L, "second", null, null));
        assertThat(notes.find(List.of(1L))).containsExactly(new NotesQueries.FindRow(1, "first", due, List.of(3)));
        assertThat(notes.withNext())
                .extracting(NotesQueries.WithNextRow::nextId)
                .containsExactly(2L, null);
    }

    @Test
    void typesFromSqliteFitItsRows() {
        ScoresQueries scores = bind(ScoresQueries.class, "jdbc:sqlite::memory:", "db/migration/V1__scores.sql");
        LocalDate day = LocalDate.of(2024, 5, 6);

        assertThat(scores.any()).isFalse();
        assertThat(scores.add("Ann", day)).isEqualTo(new ScoresQueries.AddRow(1, "Ann", null, day));
        assertThat(scores.perPlayer()).containsExactly(new ScoresQueries.PerPlayerRow("Ann", 1));
    }

    private static <T> T bind(Class<T> queries, String url, String schema) {
        var database = new SingleConnectionDataSource(url, true);
        new ResourceDatabasePopulator(new ClassPathResource(schema)).execute(database);
        return new QueryFactory(new NamedParameterJdbcTemplate(database)).bind(queries);
    }
}
