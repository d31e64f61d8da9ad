package io.yeshql.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.benchmarks.contender.Contender;
import io.yeshql.benchmarks.shop.Database;
import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Workload;
import io.yeshql.testing.Scratch;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** A contender that did less work than the others would look faster. */
class EqualResultsTest {

    @ParameterizedTest
    @EnumSource
    void everyContenderReadsAndWritesWhatRawJdbcDoes(Database kind) {
        try (Scratch database = kind.open(1)) {
            Map<Workload, List<?>> expected = outcomes(Contender.JDBC, database);
            assertAreOfTheStatedSize(expected);
            for (Contender contender : Contender.values()) {
                outcomes(contender, database)
                        .forEach((workload, outcome) -> assertThat(outcome)
                                .as("%s, %s", contender, workload)
                                .isEqualTo(expected.get(workload)));
            }
        }
    }

    private static void assertAreOfTheStatedSize(Map<Workload, List<?>> outcomes) {
        assertThat(outcomes.get(Workload.ONE_ROW).stream()
                        .map(row -> ((Optional<?>) row).orElseThrow().getClass())
                        .distinct())
                .hasSize(5);
        Map.of(Workload.THOUSAND_ROWS, 1000, Workload.IN_LIST, 10, Workload.SEARCH, 10, Workload.JOIN, 20)
                .forEach((workload, size) ->
                        assertThat(outcomes.get(workload)).allMatch(rows -> ((List<?>) rows).size() == size));
        assertThat(outcomes.get(Workload.SEARCH)).hasSize(8).doesNotHaveDuplicates();
        assertThat((List<?>) outcomes.get(Workload.JOIN).get(0))
                .map(author -> ((Author) author).books().size())
                .containsOnly(0, 5);
        assertThat(outcomes.get(Workload.UPDATE)).hasSize(1);
        assertThat(outcomes.get(Workload.BATCH)).hasSize(10_000);
    }

    /** What each statement returned or, for one that writes, what the table then holds. */
    private static Map<Workload, List<?>> outcomes(Contender contender, Scratch database) {
        database.execute("TRUNCATE TABLE visits", "UPDATE stock SET quantity = 0, shelf = '' WHERE shelf <> ''");
        JdbcTemplate jdbc = new JdbcTemplate(database.pool());
        Map<Workload, List<?>> outcomes = new EnumMap<>(Workload.class);
        try (Shop shop = contender.open(database.pool())) {
            for (Workload workload : Workload.values()) {
                if (contender.runs(workload)) {
                    List<Object> results = IntStream.range(40, 40 + workload.cycle())
                            .mapToObj(turn -> workload.call(shop, turn))
                            .toList();
                    outcomes.put(
                            workload,
                            switch (workload) {
                                case UPDATE ->
                                    jdbc.queryForList(
                                            "SELECT *, " + results.get(0) + " AS changed FROM stock WHERE shelf <> ''");
                                case BATCH -> jdbc.queryForList("SELECT * FROM visits ORDER BY seen_at");
                                default -> results;
                            });
                }
            }
        }
        return outcomes;
    }
}
