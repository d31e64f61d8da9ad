package io.yeshql.spring.internal.row;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** Keys are read with {@code getLong}, which gives 0 for NULL, and on PostgreSQL with {@code getBytes}. */
class KeyColumnTest {
    private static final String TABLE =
            "CREATE TABLE families (seen INT, id BIGINT, name VARCHAR(9), children_id INT, children_name VARCHAR(9))";

    record Child(@Nullable Integer id, @Nullable String name) {}

    record Parent(@Nullable Long id, @Nullable String name, List<Child> children) {}

    @QueryFile
    interface Families {
        @InlineQuery("SELECT id, name, children_id, children_name FROM families ORDER BY seen")
        List<Parent> all();
    }

    @ParameterizedTest
    @EnumSource
    void adjacentRowsDifferByZeroAgainstNullAndByAnyColumn(TestDatabase kind) {
        try (Scratch database = kind.create()) {
            database.execute(TABLE, """
                    INSERT INTO families VALUES
                    (1, 0, 'a', 0, NULL), (2, NULL, 'a', NULL, 'x'), (3, 0, 'a', 1, 'y'),
                    (4, 7, 'a', NULL, NULL), (5, 7, 'b', 2, NULL), (6, 7, NULL, 3, NULL), (7, NULL, NULL, 4, NULL)
                    """);
            Families families = new QueryFactory(new NamedParameterJdbcTemplate(database.pool())).bind(Families.class);

            assertThat(families.all())
                    .containsExactly(
                            new Parent(0L, "a", List.of(new Child(0, null), new Child(1, "y"))),
                            new Parent(null, "a", List.of(new Child(null, "x"))),
                            new Parent(7L, "a", List.of()),
                            new Parent(7L, "b", List.of(new Child(2, null))),
                            new Parent(7L, null, List.of(new Child(3, null))),
                            new Parent(null, null, List.of(new Child(4, null))));
        }
    }

    @ParameterizedTest
    @EnumSource
    void textsThatLookAlikeAreDifferentParents(TestDatabase kind) {
        List<String> names = Arrays.asList("a", "A", "a ", "", null, "\\x61", "\u00e9", "e\u0301", "\uD83D\uDE00");
        try (Scratch database = kind.create()) {
            database.execute(TABLE);
            JdbcTemplate jdbc = new JdbcTemplate(database.pool());
            List<Parent> expected = new ArrayList<>();
            for (int i = 0; i < names.size(); i++) {
                // Two rows together, and a third after those of all the others.
                List<Integer> places = List.of(2 * i, 2 * i + 1, 100 + i);
                for (int seen : places) {
                    jdbc.update("INSERT INTO families VALUES (?, 1, ?, ?, NULL)", seen, names.get(i), seen);
                }
                expected.add(new Parent(
                        1L,
                        names.get(i),
                        places.stream().map(seen -> new Child(seen, null)).toList()));
            }
            Families families = new QueryFactory(new NamedParameterJdbcTemplate(jdbc)).bind(Families.class);

            // pgjdbc changes to a prepared statement and binary results after the fifth call.
            for (int call = 0; call < 8; call++) {
                assertThat(families.all()).isEqualTo(expected);
            }
        }
    }
}
