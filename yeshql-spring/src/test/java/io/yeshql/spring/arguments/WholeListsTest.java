package io.yeshql.spring.arguments;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** On PostgreSQL a list in IN goes as one array, and has to mean what its elements would. */
class WholeListsTest {
    private static Scratch database;

    @BeforeAll
    static void create() {
        database = TestDatabase.POSTGRESQL.create();
        database.pool().setMaximumPoolSize(1);
        database.execute(
                "CREATE EXTENSION citext",
                "CREATE TYPE level AS ENUM ('LOW', 'TOP')",
                "CREATE TABLE t (id int, n smallint, name citext, code char(3), level level, tags text[], area box)",
                "INSERT INTO t VALUES (1, 1, 'Ann', 'a', 'LOW', '{a}', '(1,1),(0,0)'), (2, 2, 'a,\"b', 'NU', 'TOP', '{a,b}', '(2,2),(0,0)')",
                "INSERT INTO t (id) VALUES (3)");
    }

    @AfterAll
    static void drop() {
        database.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n | Long | 1;70000",
                "name | String | ANN;A,\"B;NULL",
                "code | String | a  ;NULL",
                "level | Level | TOP",
                "tags | String | {a,b}",
                "area | String | (2,2),(0,0)"
            })
    void itFindsTheRowsThatItsLiteralsDo(String column, String type, String texts) {
        List<Object> values = Stream.of(texts.split(";"))
                .<Object>map(text -> type.equals("Long") ? (Object) Long.valueOf(text) : text)
                .toList();
        List<Object> withNull = new ArrayList<>(values);
        withNull.add(null);
        for (String form : column.equals("area")
                ? List.of("# IN (:v)")
                : List.of(
                        "# IN (:v)",
                        "# NOT IN (:v)",
                        "NOT (#) IN (:v)",
                        "# IN (:v) IS NULL",
                        "true = # IN (:v)",
                        "# NOT IN (:v) = false")) {
            String condition = form.replace("#", column);
            for (List<Object> list : List.of(values, withNull)) {
                String literals = list.stream()
                        .map(value -> value instanceof String ? "'" + value + "'" : String.valueOf(value))
                        .collect(Collectors.joining(", "));
                assertThat(Sql.where(database.pool(), "[" + type + "?]", condition, list))
                        .as("%s with %s", condition, list)
                        .isEqualTo(new JdbcTemplate(database.pool())
                                .queryForList(
                                        "SELECT id FROM t WHERE " + condition.replace(":v", literals) + " ORDER BY id",
                                        Integer.class));
            }
        }
        assertThat(Sql.where(database.pool(), "[" + type + "]", column + " IN (:v)", List.of()))
                .isEqualTo(List.of());
    }

    @Test
    void oneStatementServesEverySize() {
        Sql among = Sql.ids(database.pool(), "[Long]", "SELECT /* sizes */ id FROM t WHERE id NOT IN (:v) ORDER BY id");
        for (int size : new int[] {0, 1, 2, 3, 4, 5, 6, 100_000}) {
            assertThat((List<?>)
                            among.with(LongStream.rangeClosed(1, size).boxed().toList()))
                    .hasSize(Math.max(0, 3 - size));
        }
        assertThat(new JdbcTemplate(database.pool())
                        .queryForList(
                                "SELECT statement FROM pg_prepared_statements WHERE statement LIKE 'SELECT /* sizes%'",
                                String.class))
                .singleElement()
                .asString()
                .contains("<> ALL ($1)");
    }
}
