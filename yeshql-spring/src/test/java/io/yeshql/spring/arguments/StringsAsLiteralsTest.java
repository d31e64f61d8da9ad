package io.yeshql.spring.arguments;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** On PostgreSQL, where the type of a parameter chooses the operator. */
class StringsAsLiteralsTest {
    /** A column, its type, the operators that it has beside the comparisons, and its values. */
    private static final List<List<String>> COLUMNS = """
      name  | citext    | LIKE ~        | adam;Bob;BOB;carl;Dora
      mood  | mood      |               | sad;ok;happy
      code  | char(4)   | LIKE          | a;a  ;ab;B
      ip    | inet      | << >>= &&     | 10.0.0.1;10.0.0.0/8;9.0.0.1;::1
      mac   | macaddr   |               | 08:00:2b:01:02:03;08-00-2B-01-02-03;0800.2b01.0204
      path  | ltree     | ~             | a;a.b;a.b.c;B
      doc   | jsonb     | @> <@         | {"a": 1};{"a":1.0};[1, 2];"x"
      span  | int4range | && @> <@ -|-  | [1,5);[1,4];[5,9);empty
      words | tsvector  | @@            | cat;dog;rat
      email | email     | LIKE          | a@x;A@X;b@x
      n     | positive  |               | 1;02;10
      """.lines()
            .map(line -> Stream.of(line.split(" \\| ")).map(String::strip).toList())
            .toList();

    /** The column is #, an operator is %, and each ? is a value. */
    private static final List<String> FORMS = List.of(
            "# % ?",
            "? % #",
            "# % (?)",
            "# BETWEEN ? AND ?",
            "# IN (?, ?)",
            "# NOT IN (?)",
            "(#, id) > (?, 2)",
            "(id & 1, #) IN ((1, ?), (0, ?))",
            "# IS NOT DISTINCT FROM ?",
            "CASE # WHEN ? THEN true ELSE false END",
            "CASE WHEN id > 2 THEN ? ELSE # END % ?",
            "NULLIF(#, ?) IS NULL",
            "coalesce(?, #) % ?",
            "greatest(#, ?) = #",
            "# IN (SELECT # FROM t WHERE # % ?)",
            "# IN (SELECT # FROM t WHERE id = 1 UNION SELECT ?)",
            "(? IS NULL OR # % ?)",
            "concat(?, 'b') > #::text",
            "length(?) > id",
            "# = ANY (ARRAY[#, ?])");

    private static Scratch database;
    private static JdbcTemplate jdbc;

    @BeforeAll
    static void create() {
        database = TestDatabase.POSTGRESQL
                .create()
                .execute(
                        "CREATE EXTENSION citext",
                        "CREATE EXTENSION ltree",
                        "CREATE EXTENSION cube",
                        "CREATE TYPE mood AS ENUM ('sad', 'ok', 'happy')",
                        "CREATE DOMAIN email AS citext",
                        "CREATE DOMAIN positive AS int CHECK (VALUE > 0)",
                        COLUMNS.stream()
                                .map(column -> column.get(0) + " " + column.get(1))
                                .collect(Collectors.joining(", ", "CREATE TABLE t (id int, ", ")")));
        jdbc = new JdbcTemplate(database.pool());
        for (int id = 1; id <= 6; id++) {
            int row = id - 1;
            jdbc.update(COLUMNS.stream()
                    .map(column -> "'" + values(column).get(row % values(column).size()) + "'")
                    .collect(Collectors.joining(", ", "INSERT INTO t VALUES (" + id + ", ", ")")));
        }
    }

    @AfterAll
    static void drop() {
        database.close();
    }

    private static List<String> values(List<String> column) {
        return List.of(column.get(3).split(";"));
    }

    private static <T> T any(Random random, List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    @Test
    void anArgumentFindsTheRowsThatItsLiteralDoes() {
        Random random = new Random(1);
        int compared = 0;
        for (int i = 0; i < 800; i++) {
            Map<String, String> arguments = new HashMap<>();
            String condition = condition(random, arguments);
            for (int more = random.nextInt(3); more > 0; more--) {
                condition += any(random, List.of(" AND ", " OR ", " OR NOT ")) + condition(random, arguments);
            }
            String sql = "SELECT id FROM t WHERE " + condition + " ORDER BY id";
            List<Integer> expected;
            try {
                expected = jdbc.queryForList(
                        Pattern.compile(":(v\\d+)")
                                .matcher(sql)
                                .replaceAll(name -> "'" + arguments.get(name.group(1)) + "'"),
                        Integer.class);
            } catch (DataAccessException notValidWithALiteral) {
                continue;
            }
            assertThat(new Sql(database.pool(), "[Integer]", sql).call(arguments))
                    .as("%s with %s", sql, arguments)
                    .isEqualTo(expected);
            compared++;
        }
        assertThat(compared).isGreaterThan(600);
    }

    private static String condition(Random random, Map<String, String> arguments) {
        List<String> column = any(random, COLUMNS);
        String operator = any(random, List.of(("= <> < >= " + column.get(2)).split(" ")));
        return Pattern.compile("\\?")
                .matcher(any(random, FORMS).replace("%", operator).replace("#", column.get(0)))
                .replaceAll(mark -> {
                    String name = "v" + arguments.size();
                    arguments.put(name, any(random, values(column)));
                    return ":" + name;
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      (name, id) > (:v, 3)                                      | bob         | [4, 5]
      path ~ :v                                                 | a.*{1}      | [2, 6]
      words @@ to_tsquery(:v, 'cats')                           | english     | [1, 4]
      cube(id) <-> :v < 1                                       | (3)         | [3]
      :v IS NULL OR ip << :v AND to_jsonb(:v) IS NOT NULL       | 10.0.0.0/16 | [1, 5]
      to_json(:v)::text > '' AND to_jsonb(:v) > '0' OR mac = :v | 08002b010204 | [3, 6]
      array_append('{x}', :v) = ARRAY['x', code::text]          | ab          | [3]
      """)
    void itTakesATypeOnlyWhereItNeedsOne(String condition, String value, String ids) {
        assertThat(Sql.where(database.pool(), "String", condition, value)).hasToString(ids);
    }

    @Test
    void itIsStoredInAnEnumThroughASelectOrACase() throws SQLException {
        try (Connection connection = database.pool().getConnection()) {
            connection.setAutoCommit(false);
            DataSource transaction = new SingleConnectionDataSource(connection, true);
            Sql.change(
                            transaction,
                            "String",
                            "INSERT INTO t (id, mood, code) SELECT 9, :v, concat(left(:v, 1), :v IS NULL)")
                    .with("happy");
            Sql.change(transaction, "String", "UPDATE t SET mood = CASE WHEN id = 1 THEN :v ELSE mood END")
                    .with("happy");
            assertThat(Sql.where(transaction, "String", "mood = :v", "happy")).isEqualTo(List.of(1, 3, 6, 9));
            connection.rollback();
        }
    }
}
