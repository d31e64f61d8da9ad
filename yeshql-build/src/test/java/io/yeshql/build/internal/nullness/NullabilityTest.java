package io.yeshql.build.internal.nullness;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.testing.TestDatabase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NullabilityTest {

    @ParameterizedTest
    // The cases marked M are in MariaDB's SQL.
    @EnumSource(names = "MYSQL", mode = EnumSource.Mode.EXCLUDE)
    void provesWhatIsCertainAndNothingThatTheDataRefutes(TestDatabase database) throws Exception {
        SoftAssertions softly = new SoftAssertions();
        try (Library library = new Library(database)) {
            for (String[] line : cases(database)) {
                String sql = line[2];
                BitSet nulls = library.nulls(sql);
                BitSet proved = library.proved(sql).orElseThrow(() -> new AssertionError(sql));
                for (int i = 0; i < line[0].length(); i++) {
                    char expected = line[0].charAt(i);
                    softly.assertThat(nulls.get(i))
                            .as("NULL in column %d of %s", i + 1, sql)
                            .isEqualTo(expected == '?');
                    if (expected != 'p' || database == TestDatabase.POSTGRESQL) {
                        softly.assertThat(proved.get(i))
                                .as("proof for column %d of %s", i + 1, sql)
                                .isEqualTo(expected != '?');
                    }
                }
            }
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @EnumSource
    void noCompositionOfJoinsUnionsAndGroupsYieldsANullThatWasRuledOut(TestDatabase database) throws Exception {
        int rounds = Integer.getInteger("compositions", 400);
        Compositions compositions = new Compositions(new Random(database.ordinal()), database);
        int proofs = 0;
        int withNulls = 0;
        try (Library library = new Library(database)) {
            for (int round = 0; round < rounds; round++) {
                String sql = compositions.next();
                BitSet proved = library.proved(sql).orElse(new BitSet());
                BitSet nulls;
                try {
                    nulls = library.nulls(sql);
                } catch (SQLException notForThisDatabase) {
                    continue;
                }
                assertThat(proved.intersects(nulls))
                        .as("proved %s, NULL in %s: %s", proved, nulls, sql)
                        .isFalse();
                proofs += proved.cardinality();
                withNulls += nulls.cardinality();
            }
        }
        assertThat(proofs).isGreaterThan(rounds / 20);
        assertThat(withNulls).isGreaterThan(rounds / 20);
    }

    @Test
    void aPartitionedTableCountsBeforeItHasPartitions() throws SQLException {
        String sql = "SELECT title FROM books UNION ALL SELECT note FROM later";
        try (Library library = new Library(TestDatabase.POSTGRESQL)) {
            assertThat(library.proved(sql)).contains(new BitSet());

            library.scratch.execute("CREATE TABLE rest PARTITION OF later DEFAULT", "INSERT INTO later VALUES (NULL)");
            assertThat(library.nulls(sql).get(0)).isTrue();
        }
    }

    @Test
    void planningChangesNothing() throws SQLException {
        try (Library library = new Library(TestDatabase.POSTGRESQL)) {
            assertThat(library.proved("DELETE FROM authors RETURNING id")
                            .orElseThrow()
                            .get(0))
                    .isTrue();

            assertThat(library.nulls("SELECT max(id) FROM authors").isEmpty()).isTrue();
        }
    }

    private static List<String[]> cases(TestDatabase database) throws IOException {
        try (InputStream in = NullabilityTest.class.getResourceAsStream("/nullability.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" +", 3))
                    .filter(line -> line[1].contains(database.name().substring(0, 1)))
                    .toList();
        }
    }
}
