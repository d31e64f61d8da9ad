package io.yeshql.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** What the recipe for lists says about NULL in a row that meets {@code NOT IN}. */
class RowsNotInTest {
    record Pair(int a, @Nullable Integer b) {}

    @QueryFile
    interface Pairs {
        @InlineQuery("SELECT id FROM pairs WHERE (a, b) NOT IN (:pairs) ORDER BY id")
        List<String> except(List<Pair> pairs);

        @InlineQuery("SELECT id FROM pairs WHERE (a, b) NOT IN ((1, 1), (3, 3)) ORDER BY id")
        List<String> exceptConstants();

        @InlineQuery("SELECT id FROM pairs WHERE (a, b) NOT IN (SELECT a, b FROM excluded) ORDER BY id")
        List<String> exceptSelected();

        @InlineQuery("""
                SELECT id FROM pairs p
                WHERE NOT EXISTS (SELECT 1 FROM excluded e WHERE e.a = p.a AND e.b = p.b) ORDER BY id
                """)
        List<String> withNoMatch();
    }

    @ParameterizedTest
    @EnumSource
    void onlyH2DropsARowThatDiffersInItsOtherColumn(TestDatabase kind) {
        try (Scratch database = kind.create()) {
            database.execute(
                    "CREATE TABLE pairs (id VARCHAR(9), a INT, b INT)",
                    "INSERT INTO pairs VALUES ('1,1', 1, 1), ('2,2', 2, 2), ('2,null', 2, NULL)",
                    "CREATE TABLE excluded (a INT, b INT)",
                    "INSERT INTO excluded VALUES (1, NULL)");
            Pairs pairs = new QueryFactory(new NamedParameterJdbcTemplate(database.pool())).bind(Pairs.class);
            List<String> standard = List.of("2,2", "2,null");
            boolean h2 = kind == TestDatabase.H2;

            assertThat(pairs.except(List.of(new Pair(1, 1)))).isEqualTo(standard);
            assertThat(pairs.except(List.of(new Pair(1, 1), new Pair(3, 3)))).isEqualTo(h2 ? List.of("2,2") : standard);
            assertThat(pairs.exceptConstants()).isEqualTo(h2 ? List.of("2,2") : standard);
            assertThat(pairs.exceptSelected()).isEqualTo(h2 ? List.of() : standard);
            assertThat(pairs.withNoMatch()).containsExactly("1,1", "2,2", "2,null");
        }
    }
}
