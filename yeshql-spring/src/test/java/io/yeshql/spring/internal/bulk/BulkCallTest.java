package io.yeshql.spring.internal.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.spring.internal.bulk.Items.Item;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.TypeMismatchDataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** What holds on every database. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
class BulkCallTest {

    private static final String INSERT = "INSERT INTO t (id, name) VALUES (:id, :name)";

    private static Scratch scratch;

    @Parameter
    TestDatabase database;

    @BeforeParameterizedClassInvocation
    static void open(TestDatabase database) {
        scratch = database.create();
        if (database == TestDatabase.SQLITE) {
            scratch.pool().addDataSourceProperty("foreign_keys", "true");
        }
    }

    @AfterParameterizedClassInvocation
    static void close() {
        // Without a server, this one was never made.
        if (scratch != null) {
            scratch.close();
            scratch = null;
        }
    }

    @BeforeEach
    void createTable() {
        table("id bigint PRIMARY KEY, name varchar(20)");
    }

    private static void table(String columns) {
        scratch.execute("DROP TABLE IF EXISTS t", "CREATE TABLE t (" + columns + ")");
    }

    private static long count(DataSource source) {
        return new JdbcTemplate(source).queryForObject("SELECT COUNT(*) FROM t", Long.class);
    }

    @Test
    void aDuplicateInALaterChunkLeavesNothing() {
        List<Item> items = new ArrayList<>(Items.upTo(2500));
        items.add(new Item(7, "secret"));

        assertThatThrownBy(() -> Items.on(scratch.pool(), INSERT).queries().addBulk(items))
                .isInstanceOf(DuplicateKeyException.class)
                .hasMessageContaining("query 'add'")
                .hasMessageNotContaining("secret");
        assertThat(count(scratch.pool())).isZero();
    }

    @Test
    void aSourceThatThrowsOrARefusedValueLeavesNothingAndAUsableConnection() throws SQLException {
        try (Connection connection = scratch.pool().getConnection()) {
            DataSource one = new SingleConnectionDataSource(connection, true);
            Items items = Items.on(one, INSERT).queries();
            RuntimeException failure = new IllegalStateException();
            Stream<Item> failing = Items.upTo(90_000).stream().peek(item -> {
                if (item.id() == (database == TestDatabase.POSTGRESQL ? 90_000 : 2500)) {
                    throw failure;
                }
            });
            List<Item> refused = new ArrayList<>(Items.upTo(2500));
            refused.add(new Item(0, "\uD800"));

            assertThatThrownBy(() -> items.addBulk(failing::iterator)).isSameAs(failure);
            assertThatThrownBy(() -> items.addBulk(refused))
                    .isInstanceOf(TypeMismatchDataAccessException.class)
                    .hasMessageContaining(":name");
            assertThatThrownBy(() -> items.addBulk(Arrays.asList(new Item(1, ""), null)))
                    .isInstanceOf(InvalidDataAccessApiUsageException.class);

            assertThat(connection.getAutoCommit()).isTrue();
            assertThat(items.addBulk(List.of())).isZero();
            assertThat(items.addBulk(Items.upTo(3))).isEqualTo(3);
            assertThat(count(one)).isEqualTo(3);
        }
    }

    @Test
    void itJoinsTheCallersTransactionWhoseConnectionItsSourceMayUse() {
        Items items = Items.on(scratch.pool(), INSERT).queries();
        new TransactionTemplate(new JdbcTransactionManager(scratch.pool())).executeWithoutResult(status -> {
            Stream<Item> asking = Items.upTo(90_000).stream()
                    .limit(database == TestDatabase.POSTGRESQL ? 90_000 : 2500)
                    .peek(item -> assertThat(item.id() % 2000 > 0 ? 0 : count(scratch.pool()))
                            .isLessThan(item.id()));

            assertThat(items.addBulk(asking::iterator)).isPositive().isEqualTo(count(scratch.pool()));
            status.setRollbackOnly();
        });
        assertThat(count(scratch.pool())).isZero();
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aViewOfAListAndAGetterMayUseTheConnectionToo() {
        List<Item> view = Collections.unmodifiableList(new AbstractList<>() {
            @Override
            public Item get(int index) {
                return new Item(index + 1, "after " + count(scratch.pool()));
            }

            @Override
            public int size() {
                return 3;
            }
        });
        Items items = Items.on(scratch.pool(), INSERT).queries();
        Loading loading = Bound.of(scratch.pool(), Loading.class, "-- name:add\n-- @bulk\n" + INSERT)
                .queries();

        new TransactionTemplate(new JdbcTransactionManager(scratch.pool())).executeWithoutResult(status -> {
            assertThat(items.addBulk(view)).isEqualTo(3);
            assertThat(loading.addBulk(List.of(new Lazy(4), new Lazy(5)))).isEqualTo(2);
        });
        assertThat(count(scratch.pool())).isEqualTo(5);
    }

    interface Loading {
        long addBulk(Iterable<Lazy> items);
    }

    public record Lazy(long id) {
        public String getName() {
            return "after " + count(scratch.pool());
        }
    }

    @Test
    void aSubQuerySeesTheEarlierRows() {
        String sql = "INSERT INTO t (id, name) VALUES (:id + (SELECT n FROM (SELECT COUNT(*) AS n FROM t) x), :name)";

        assertThat(Items.sameAsSingly(scratch.pool(), sql, Items.upTo(5)))
                .isEqualTo(database == TestDatabase.MARIADB ? Route.Way.ROW_BY_ROW : Route.Way.BATCH);
    }

    @Test
    void expressionsAndCommentsAreRepeatedWithTheirRow() {
        String sql = "INSERT INTO t (id, name) VALUES (:id * 2, -- twice ),(\n COALESCE(UPPER(:name), '?),(')) -- end";

        assertThat(Items.sameAsSingly(scratch.pool(), sql, Items.upTo(1234)))
                .isEqualTo(database == TestDatabase.MARIADB ? Route.Way.BATCH : Route.Way.VALUES);
    }

    @Test
    void aKeyMayComeTwiceInAnUpsert() {
        List<Item> items =
                IntStream.range(0, 90).mapToObj(n -> new Item(n % 40, "n" + n)).toList();
        List<String> statements = switch (database) {
            case POSTGRESQL, SQLITE ->
                List.of(
                        INSERT + " ON CONFLICT (id) DO UPDATE SET name = t.name || excluded.name",
                        INSERT + " ON CONFLICT DO NOTHING",
                        INSERT + " ON CONFLICT (id) DO UPDATE SET name = :name");
            case MARIADB, MYSQL ->
                List.of(
                        INSERT + " ON DUPLICATE KEY UPDATE name = CONCAT(name, VALUES(name))",
                        INSERT.replace("INSERT", "INSERT IGNORE"),
                        INSERT.replace("INSERT", "REPLACE"),
                        INSERT + " ON DUPLICATE KEY UPDATE name = :name");
            case H2 -> List.of("MERGE INTO t (id, name) KEY (id) VALUES (:id, :name)");
        };

        for (String sql : statements) {
            assertThat(Items.sameAsSingly(scratch.pool(), sql, items) == Route.Way.VALUES)
                    .as(sql)
                    .isEqualTo(!sql.endsWith("= :name") && database != TestDatabase.H2);
        }
    }

    @Test
    void aRowCannotReferToALaterOne() {
        table("id bigint PRIMARY KEY, name text, parent bigint, FOREIGN KEY (parent) REFERENCES t (id)");
        Items items = Items.on(scratch.pool(), "INSERT INTO t VALUES (:id, :name, NULLIF(:id + 1, 4))")
                .queries();
        List<Item> backwards = List.of(new Item(3, ""), new Item(1, ""), new Item(2, ""));

        assertThatThrownBy(() -> items.addBulk(backwards)).isInstanceOf(DataIntegrityViolationException.class);
        assertThat(count(scratch.pool())).isZero();
    }

    interface Keys {
        List<Long> addBulk(Iterable<String> names);
    }

    @Test
    void keysComeInTheOrderOfTheElements() {
        table(switch (database) {
                    case POSTGRESQL, H2 -> "id bigint GENERATED ALWAYS AS IDENTITY";
                    case MARIADB, MYSQL -> "id bigint AUTO_INCREMENT";
                    case SQLITE -> "id integer";
                }
                + " PRIMARY KEY, name varchar(20)");
        Bound<Keys> bound = Bound.of(
                scratch.pool(),
                Keys.class,
                "-- name:add :: One Long\n-- @bulk\nINSERT INTO t (name) VALUES (:name) RETURNING id");
        List<String> names = Items.upTo(2100).stream().map(Item::name).toList();

        List<Long> keys = bound.queries().addBulk(names);

        Map<String, String> stored = new HashMap<>();
        Bound.table(scratch.pool(), "id").forEach(row -> stored.put(row.get(0), row.get(1)));
        assertThat(keys.stream().map(key -> stored.get(key.toString())).toList())
                .isEqualTo(names);
        assertThat(bound.queries().addBulk(List.of())).isEmpty();
        assertThat(bound.way())
                .isEqualTo(
                        switch (database) {
                            case POSTGRESQL -> Route.Way.BATCH;
                            case MYSQL -> Route.Way.VALUES;
                            default -> Route.Way.ROW_BY_ROW;
                        });
    }

    interface Dates {
        long addBulk(Iterable<Date> dates);
    }

    @Test
    void aDateThatIsSetAgainIsStoredAsItWasEachTime() {
        table("seen " + (database.isMysqlFamily() ? "datetime" : "timestamp"));
        Date date = new Date();
        Stream<Date> dates = IntStream.range(0, 3).mapToObj(n -> {
            date.setTime(n * 1000L);
            return date;
        });

        Bound.of(scratch.pool(), Dates.class, "-- name:add\n-- @bulk\nINSERT INTO t VALUES (:seen)")
                .queries()
                .addBulk(dates::iterator);

        assertThat(Bound.table(scratch.pool(), "1")).hasSize(3).doesNotHaveDuplicates();
    }

    interface Blobs {
        long addBulk(Iterable<byte[]> contents);
    }

    @Test
    void aBufferThatIsFilledAgainAndExceedsAPacketInAllIsStoredAsItWasEachTime() {
        table("content "
                + (database == TestDatabase.POSTGRESQL ? "bytea" : database.isMysqlFamily() ? "longblob" : "blob"));
        Blobs blobs = Bound.of(scratch.pool(), Blobs.class, "-- name:add\n-- @bulk\nINSERT INTO t VALUES (:content)")
                .queries();
        byte[] buffer = new byte[100_000];
        Stream<byte[]> contents = IntStream.range(0, 200).mapToObj(n -> {
            buffer[0] = (byte) n;
            return buffer;
        });

        assertThat(blobs.addBulk(contents::iterator)).isEqualTo(200);
        assertThat(new JdbcTemplate(scratch.pool()).query("SELECT content FROM t", (row, n) -> row.getBytes(1)[0]))
                .hasSize(200)
                .doesNotHaveDuplicates();
    }
}
