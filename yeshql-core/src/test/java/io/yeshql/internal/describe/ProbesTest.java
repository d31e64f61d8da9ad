package io.yeshql.internal.describe;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.outline.Outline;
import io.yeshql.internal.outline.Slot;
import io.yeshql.internal.outline.TableUse;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProbesTest {
    /** A statement, and the columns of t or u whose types its placeholders meet; a dash for none. */
    private static final String CASES = """
      SELECT 1 FROM t WHERE d = ? AND ? < n AND s IN (?, ?)                               | d n s s
      SELECT 1 FROM t a JOIN u USING (n) WHERE n = ? AND a.d BETWEEN ? AND ? AND b = ?    | n d d b
      SELECT 1 FROM t WHERE EXISTS (SELECT 1 FROM u WHERE b = ? AND d = ? AND t.s = ?)    | b d s
      SELECT 1 FROM (SELECT d AS n FROM t WHERE s = ? LIMIT ?) x WHERE n = ?              | s - d
      WITH w AS (SELECT d AS e FROM t) SELECT 1 FROM w WHERE (e, 1) > (?, 2)              | d
      SELECT 1 FROM v WHERE day1 = COALESCE(?, day1) AND ? IN (SELECT b FROM u)           | d b
      SELECT d AS e FROM t GROUP BY d ORDER BY CASE WHEN e = ? THEN 1 END                 | d
      SELECT CASE WHEN n > 0 THEN ? ELSE d END, lower(?) FROM t                           | d -
      INSERT INTO t VALUES (?, ?, ?)                                                      | n s d
      INSERT INTO t (d, n) SELECT ?, n FROM u WHERE b = ?                                 | d b
      UPDATE t SET d = ? WHERE n IN (SELECT n FROM u WHERE b = ?)                         | d b
      DELETE FROM t WHERE nope = ? OR s = ?                                               | - s
      """;

    @ParameterizedTest
    @EnumSource
    void aPlaceholderMeetsTheTypeThatItsScopeGives(TestDatabase kind) throws SQLException {
        Dialect dialect = Dialect.withId(kind.name()).orElseThrow();
        try (Scratch database = kind.create()
                        .execute(
                                "CREATE TABLE t (n integer, s varchar(9), d date)",
                                "CREATE TABLE u (n integer, b decimal(5, 2))",
                                "CREATE VIEW v AS SELECT d AS day1 FROM t");
                Connection connection = database.pool().getConnection()) {
            connection.setAutoCommit(false);
            connection.createStatement().execute("INSERT INTO u VALUES (1, 1)");
            try (Describer describer = new Describer(connection, dialect)) {
                Map<String, String> columns = new HashMap<>();
                for (TableUse table : Outline.of("SELECT 1 FROM t, u", dialect.syntax())
                        .main()
                        .tables()) {
                    describer
                            .columnsOf(table)
                            .forEach(each -> columns.put(
                                    each.type().name(), each.column().label().toLowerCase(Locale.ROOT)));
                }
                for (String line : CASES.lines().toList()) {
                    List<String> met = new ArrayList<>();
                    for (Slot slot :
                            Outline.of(line.split("\\|")[0], dialect.syntax()).slots()) {
                        met.add(describer
                                .met(slot)
                                .map(each -> columns.get(each.type().name()))
                                .orElse("-"));
                    }
                    assertThat(String.join(" ", met)).as(line).isEqualTo(line.split("\\|")[1].strip());
                }
            }
            assertThat(connection
                            .createStatement()
                            .executeQuery("SELECT * FROM u")
                            .next())
                    .as("the transaction goes on")
                    .isTrue();
            connection.rollback();
        }
    }
}
