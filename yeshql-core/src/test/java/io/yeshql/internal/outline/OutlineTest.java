package io.yeshql.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OutlineTest {
    static List<String> meetings() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/outline/meetings.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("meetings")
    void eachPlaceholderMeetsWhatTheStatementSays(String line) {
        String[] halves = line.substring(line.indexOf(' ')).split(" ==> ");
        Dialect dialect = Dialect.withId(line.substring(0, line.indexOf(' '))).orElseThrow();
        assertThat(Said.of(OutlineInvariants.check(halves[0], dialect))).isEqualTo(halves[1]);
    }

    @Test
    void eachScopeHasItsOwnTablesAndColumns() {
        Outline outline = of("WITH w AS (SELECT a FROM s.t) SELECT x.a AS \"B c\", count(*) n, x.* FROM w x"
                + " LEFT JOIN (u JOIN v USING (id)) ON true WHERE EXISTS (SELECT 1 FROM y AS z) GROUP BY 1");
        Scope main = outline.main();
        assertThat(outline.clauses())
                .map(Clause::type)
                .map(Enum::name)
                .containsExactly("WITH", "SELECT", "FROM", "WHERE", "GROUP_BY");
        assertThat(main.items())
                .map(item -> item.label().map(Node::name).orElse(""))
                .containsExactly("B c", "n", "");
        assertThat(main.commonTable(main.tables().get(0))).isPresent();
        assertThat(outline.scopes())
                .map(scope -> scope.tables().toString())
                .containsExactly("[]", "[s.t]", "[w x, u, v]", "[y AS z]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      ((SELECT 1))                                          | SELECT | true  | true
      WITH replace AS (SELECT 1) TABLE replace              | TABLE  | true  | true
      WITH d AS (DELETE FROM t RETURNING a) SELECT * FROM d | SELECT | true  | false
      SELECT a INTO u FROM t                                | SELECT | false | false
      WITH w AS (SELECT 1) UPDATE t SET a = 1               | UPDATE | false | false
      CREATE TABLE t AS SELECT 1                            | OTHER  | false | false
      """)
    void theKindOfAStatementIsThatOfItsMainClause(String sql, Clause.Type verb, boolean selects, boolean onlyReads) {
        Outline outline = of(sql);
        assertThat(List.of(outline.verb(), outline.selects(), outline.onlyReads()))
                .containsExactly(verb, selects, onlyReads);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(|)",
                "NOT |",
                "- |",
                "CASE WHEN a THEN | END",
                "(SELECT |)",
                "f(|)",
                "1 + |",
                "|::int",
                "a = ? OR |",
                "|[1]",
                "1 UNION SELECT |"
            })
    void noDepthOrLengthOverflowsTheStack(String before, String after) {
        String sql = "SELECT " + (before == null ? "" : before + " ").repeat(20_000) + "?"
                + (after == null ? "" : " " + after).repeat(20_000);
        assertThat(of(sql).slots())
                .hasSize((int) sql.chars().filter(each -> each == '?').count());
    }

    private static Outline of(String sql) {
        return OutlineInvariants.check(sql, Dialect.POSTGRESQL);
    }

    @Test
    void joinsKnowTheirSidesAlsoWhereTheLastTableIsMissing() {
        Scope scope = Outline.of(
                        "SELECT 1 FROM a, b LEFT JOIN (c JOIN d USING (x)) ON b.y = c.y JOIN LATERAL",
                        Dialect.ASSUMED.syntax())
                .main();

        assertThat(scope.joins())
                .map(join -> Nodes.text(join.words()) + " " + List.of(join.left(), join.right(), join.end()) + " "
                        + Nodes.text(join.on()) + Nodes.text(join.using()))
                .containsExactly(
                        ", [1, 1, 2] ", "JOIN [2, 3, 4] x", "LEFT JOIN [1, 2, 4] b.y = c.y", "JOIN [1, 4, 4] ");
    }
}
