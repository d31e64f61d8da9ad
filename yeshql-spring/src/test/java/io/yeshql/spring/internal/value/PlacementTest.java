package io.yeshql.spring.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.internal.dialect.Dialect;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.StringUtils;

class PlacementTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            INSERT INTO t (a, b) VALUES (?, #)            | stored, meets
            insert into t values (1, 'a('), (#, 2)        | stored, meets
            UPDATE t SET a = 1, b = # WHERE c = 2         | stored, meets
            UPDATE t SET a=#                              | stored, meets
            UPDATE t SET a = 1 WHERE c = #                | meets
            UPDATE t SET a = 1, /* it's (from) */ b = #   | stored, meets
            SELECT 1 WHERE k = 'set' AND a * b = #        | meets
            UPDATE t SET a = CASE WHEN a + 1 = # THEN 1   | meets
            UPDATE t SET a = (SELECT b = #)               | meets
            UPDATE t SET a = a + #                        | ""
            UPDATE t SET a = # * 2                        | ""
            INSERT INTO t VALUES (round(#, 2))            | ""
            INSERT INTO t SELECT * FROM (VALUES (#))      | meets
            WITH v AS (VALUES (#)) SELECT * FROM v        | meets
            SELECT 1 WHERE a IN (1, #)                    | meets
            SELECT 1 WHERE # <= a                         | meets
            SELECT 1 WHERE a + # = b                      | ""
            SELECT f(a => #)                              | ""
            SELECT 1 WHERE # IS NOT NULL                  | null test
            SELECT 1 WHERE a AND (( # )) is null          | null test
            SELECT 1 WHERE lower(#) IS NULL               | ""
            SELECT 1 WHERE # IS DISTINCT FROM a           | ""
            """)
    void theSqlAroundAPlaceholderSaysHowItIsUsed(String sql, String expected) {
        String sent = sql.replace('#', '?');
        List<Surroundings.Argued> arguments =
                Collections.nCopies(StringUtils.countOccurrencesOf(sent, "?"), new Surroundings.Argued(":a", null));
        Placement placement = new Surroundings(sent, Dialect.POSTGRESQL, arguments, null, Setbacks.NONE)
                .at(StringUtils.countOccurrencesOf(sql.substring(0, sql.indexOf('#')), "?"));

        assertThat(placement.isStored()).isEqualTo(expected.contains("stored"));
        assertThat(placement.meetsColumn()).isEqualTo(expected.contains("meets"));
        assertThat(placement.isNullTest()).isEqualTo(expected.contains("null test"));
    }
}
