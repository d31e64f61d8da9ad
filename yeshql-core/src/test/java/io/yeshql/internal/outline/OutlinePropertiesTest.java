package io.yeshql.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class OutlinePropertiesTest {
    private static final List<String> SPACES = List.of(" ", "\n", " /* FROM ? ( */ ", " -- WHERE ? '\n");

    @Provide
    Arbitrary<Dialect> dialects() {
        return Arbitraries.of(Dialect.all());
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        ("WITH RECURSIVE AS SELECT DISTINCT TOP FROM JOIN LEFT ON WHERE GROUP BY ORDER LIMIT OFFSET FETCH FIRST UNION ALL INSERT INTO VALUES"
                                        + " UPDATE SET DELETE USING MERGE WHEN MATCHED THEN CONFLICT DUPLICATE KEY DO RETURNING TABLE CASE ELSE END CAST IN NOT IS NULL BETWEEN AND OR ANY"
                                        + " OVER WITHIN INTERVAL ARRAY COALESCE NULLIF ( ( ( ) ) ) () (a) (?) [ ] , , . * = < - :: ? ? ?? a b 1 1.5 'x' \"q\" ; /*! */")
                                .split(" "))
                .list()
                .ofMaxSize(30)
                .map(pieces -> String.join(" ", pieces));
    }

    @Property(seed = "1", tries = 30_000)
    void noTextIsRejected(@ForAll("scraps") String sql, @ForAll("dialects") Dialect dialect) {
        for (String start : List.of("", "SELECT ", "INSERT INTO t ", "MERGE INTO t ")) {
            OutlineInvariants.check(start + sql, dialect);
        }
    }

    @Property(seed = "2", tries = 2000)
    void aPlaceholderMeetsItsColumnHoweverConditionsAreNestedAndSpaced(
            @ForAll long seed, @ForAll("dialects") Dialect dialect) {
        Random random = new Random(seed);
        List<String> expected = new ArrayList<>();
        String start = List.of(
                        "SELECT a FROM t WHERE",
                        "DELETE FROM t WHERE",
                        "UPDATE t SET a = 1 WHERE",
                        "SELECT 1 FROM t JOIN u ON")
                .get(random.nextInt(4));
        StringBuilder sql = new StringBuilder();
        for (String word : (start + " " + condition(random, 4, expected)).split(" ")) {
            sql.append(word).append(SPACES.get(random.nextInt(SPACES.size())));
        }
        assertThat(Outline.of(sql.toString(), dialect.syntax()).slots())
                .map(Said::of)
                .as("%s", sql)
                .isEqualTo(expected);
    }

    private static String condition(Random random, int depth, List<String> expected) {
        if (depth > 0 && random.nextInt(4) > 0) {
            String form = List.of(
                            "# AND #",
                            "# OR NOT #",
                            "( # ) AND ( # )",
                            "EXISTS ( SELECT 1 FROM v JOIN w ON # WHERE # )",
                            "CASE WHEN # THEN 1 ELSE 0 END = 1 OR #")
                    .get(random.nextInt(5));
            String first = condition(random, depth - 1, expected);
            return form.replace("#", "%s").formatted(first, condition(random, depth - 1, expected));
        }
        String column = "c" + expected.size();
        String[] test = List.of(
                        "# = ?|= #",
                        "? < #|< #",
                        "# NOT IN ( 1 , ? )|NOT IN #",
                        "# BETWEEN '?' AND ?|BETWEEN #",
                        "( 1 , # ) >= ( 2 , ? )|>= #",
                        "# = COALESCE ( ? , 1 )|or [1] > = #",
                        "? IS NOT NULL|null_test",
                        "# LIKE ?|pattern")
                .get(random.nextInt(8))
                .replace("#", column)
                .split("\\|");
        expected.add(test[1]);
        return test[0];
    }
}
