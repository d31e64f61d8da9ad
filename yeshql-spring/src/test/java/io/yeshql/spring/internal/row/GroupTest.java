package io.yeshql.spring.internal.row;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** A parent is looked up only when its id is within those seen, and takes its members from its key where it can. */
class GroupTest {
    private static final String TABLE = "CREATE TABLE sightings (seen INT, id BIGINT, size INT, name VARCHAR(9))";
    private static final String ROWS = "SELECT id, size, name, seen AS children_seen FROM sightings ORDER BY seen";
    private static final Long[] IDS = {Long.MIN_VALUE + 1, -3L, 0L, 1L, 2L, 300L, Long.MAX_VALUE, null};

    record Child(int seen) {}

    record Parent(@Nullable Long id, int size, String name, List<Child> children) {}

    record Converted(String id, BigDecimal size, char name, List<Child> children) {}

    record Narrow(int id, long size, List<Child> children) {}

    record Key(Long id, int size, String name) {}

    @QueryFile
    interface Sightings {
        @InlineQuery(ROWS)
        List<Parent> all();

        @InlineQuery(ROWS)
        List<Converted> converted();

        @InlineQuery(ROWS)
        List<Narrow> narrow();
    }

    @ParameterizedTest
    @EnumSource
    void rowsInAnyOrderFoldAsGroupingByAllTheParentsColumnsDoes(TestDatabase kind) {
        Random random = new Random(6);
        Comparator<Key> byId = Comparator.comparing(Key::id, Comparator.nullsFirst(Comparator.naturalOrder()));
        try (Scratch database = kind.create()) {
            database.execute(TABLE);
            for (int round = 0; round < 40; round++) {
                List<Key> keys = new ArrayList<>();
                for (int i = random.nextInt(25); i >= 0; i--) {
                    keys.add(new Key(
                            IDS[random.nextInt(IDS.length)], random.nextInt(2), random.nextInt(5) == 0 ? "b" : "a"));
                }
                // Sorted up, down, or only at first.
                keys.subList(0, round % 4 < 2 ? keys.size() : keys.size() / 2)
                        .sort(round % 2 == 0 ? byId : byId.reversed());
                database.execute("DELETE FROM sightings", insert(keys));

                assertThat(bind(database).all()).as(keys.toString()).isEqualTo(grouped(keys));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aParentsMembersAreConvertedAndCheckedAsAnyColumnIs(TestDatabase kind) {
        try (Scratch database = kind.create()) {
            database.execute(TABLE, "INSERT INTO sightings VALUES (1, 7, 8, 'a'), (2, 7, 8, 'a')");
            Sightings sightings = bind(database);
            List<Child> children = List.of(new Child(1), new Child(2));

            assertThat(sightings.converted()).containsExactly(new Converted("7", new BigDecimal(8), 'a', children));
            assertThat(sightings.narrow()).containsExactly(new Narrow(7, 8, children));

            database.execute("INSERT INTO sightings VALUES (3, 5000000000, 8, 'a')");
            assertThatThrownBy(sightings::narrow).hasMessageContaining("range");

            database.execute("INSERT INTO sightings VALUES (4, 7, NULL, 'a')");
            assertThatThrownBy(sightings::all).hasMessageContaining("it is NULL");
        }
    }

    private static Sightings bind(Scratch database) {
        return new QueryFactory(new NamedParameterJdbcTemplate(database.pool())).bind(Sightings.class);
    }

    private static String insert(List<Key> keys) {
        return positions(keys).stream()
                .map(i -> "(" + i + ", " + keys.get(i).id() + ", " + keys.get(i).size() + ", '"
                        + keys.get(i).name() + "')")
                .collect(Collectors.joining(", ", "INSERT INTO sightings VALUES ", ""));
    }

    private static List<Parent> grouped(List<Key> keys) {
        List<Parent> parents = new ArrayList<>();
        positions(keys).stream()
                .collect(groupingBy(keys::get, LinkedHashMap::new, mapping(Child::new, toList())))
                .forEach((key, children) -> parents.add(new Parent(key.id(), key.size(), key.name(), children)));
        return parents;
    }

    private static List<Integer> positions(List<Key> keys) {
        return IntStream.range(0, keys.size()).boxed().toList();
    }
}
