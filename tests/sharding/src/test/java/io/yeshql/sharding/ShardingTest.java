package io.yeshql.sharding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.sharding.queries.OrdersQueries;
import io.yeshql.sharding.queries.OrdersQueries.Details;
import io.yeshql.sharding.queries.OrdersQueries.OpenRow;
import io.yeshql.sharding.queries.OrdersQueries.Order;
import io.yeshql.sharding.queries.OrdersQueries.State;
import io.yeshql.sharding.queries.OrdersQueries.SummaryRow;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;

/** Customers with even numbers are on one database, and the others on a second. */
class ShardingTest {
    /** New York, where the tests run, skips 02:30 on the first day and has 01:30 twice on the second. */
    private static final List<Instant> AWKWARD = List.of(
            Instant.parse("2024-03-10T02:30:00.000001Z"),
            Instant.parse("2024-11-03T05:30:00Z"),
            Instant.parse("2024-11-03T06:30:00Z"));

    private static final List<Order> ORDERS = List.of(
            new Order(1, 10, State.NEW, AWKWARD.get(0), AWKWARD.get(0), "it's ?"),
            new Order(2, 11, State.NEW, AWKWARD.get(1), AWKWARD.get(1), null),
            new Order(3, 12, State.PAID, AWKWARD.get(2), null, "third"));

    private static List<Scratch> shards;
    private static ConfigurableApplicationContext shop;
    private static OrdersQueries orders;
    private static TransactionTemplate transaction;

    @BeforeAll
    static void start() {
        shards = List.of(shard("shard0"), shard("shard1"));
        shop = SpringApplication.run(Shop.class);
        orders = shop.getBean(OrdersQueries.class);
        transaction = shop.getBean(TransactionTemplate.class);
    }

    @AfterAll
    static void stop() {
        shop.close();
        shards.forEach(Scratch::close);
    }

    @BeforeEach
    void empty() {
        shards.forEach(shard -> shard.execute("DELETE FROM orders"));
    }

    @Test
    void aWriteGoesToItsShardAndCountsTheRowsOfAll() {
        ORDERS.forEach(order -> assertThat(orders.place(order)).isOne());

        assertThat(idsOn(0)).containsExactly(1L, 3L);
        assertThat(idsOn(1)).containsExactly(2L);
        assertThat(orders.move(State.NEW, State.PAID)).isEqualTo(2);
    }

    @Test
    void aBatchIsSpreadOverTheShardsOrWritesNothing() {
        List<Order> many = LongStream.range(0, 2100)
                .mapToObj(id -> new Order(id, id, State.NEW, AWKWARD.get(1), id % 3 == 0 ? null : AWKWARD.get(2), null))
                .toList();

        assertThat(orders.placeBatch(many)).hasSize(2100).containsOnly(1);
        assertThat(idsOn(1)).hasSize(1050);
        assertThat(orders.all().toList()).isEqualTo(many);

        Order fresh = new Order(5000, 1, State.NEW, AWKWARD.get(0), null, null);
        assertThatThrownBy(() -> orders.placeBatch(List.of(fresh, many.get(0))))
                .isInstanceOf(DuplicateKeyException.class);
        assertThat(orders.count()).isEqualTo(2100);
    }

    @Test
    void anInstantIsKeptInBothKindsOfTimestamp() {
        orders.placeBatch(ORDERS);

        assertThat(on(0).queryForObject("SELECT due::text FROM orders WHERE id = 1", String.class))
                .isEqualTo("2024-03-10 02:30:00.000001");
        // From the sixth call on, the driver prepares a statement on the server and reads its rows in binary.
        for (int call = 0; call < 12; call++) {
            assertThat(orders.ofCustomers(List.of(10L, 11L, 12L))).isEqualTo(ORDERS);
            assertThat(orders.dueAt(AWKWARD.get(0))).containsExactly(1L);
        }
    }

    @Test
    void anInstantIsKeptAfterItsColumnHasChangedItsKind() {
        orders.place(ORDERS.get(0));
        shards.forEach(
                shard -> shard.execute("ALTER TABLE orders ALTER due TYPE timestamptz USING due AT TIME ZONE 'UTC'"));
        try {
            orders.place(ORDERS.get(1));

            assertThat(on(1).queryForObject("SELECT extract(epoch FROM due) FROM orders", Long.class))
                    .isEqualTo(AWKWARD.get(1).getEpochSecond());
        } finally {
            shards.forEach(shard -> shard.execute("ALTER TABLE orders ALTER due TYPE timestamp"));
        }
    }

    @Test
    void readsAreMergedAcrossShards() {
        orders.placeBatch(ORDERS);

        assertThat(orders.ofCustomers(List.of(12L, 11L))).isEqualTo(ORDERS.subList(1, 3));
        assertThat(orders.ofCustomers(List.of())).isEmpty();
        assertThat(orders.ofCustomerNumber("11")).containsExactly(2L);
        assertThat(orders.latest(AWKWARD.get(0), 2)).containsExactly(3L, 2L);
        assertThat(orders.latest(AWKWARD.get(2), 2)).containsExactly(3L);
        assertThat(orders.count()).isEqualTo(3);
        assertThat(orders.summary())
                .containsExactly(
                        new SummaryRow(State.PAID, 1, AWKWARD.get(2), null),
                        new SummaryRow(State.NEW, 2, AWKWARD.get(1), AWKWARD.get(1)));
    }

    @Test
    void anArgumentCanBeTestedForNull() {
        orders.placeBatch(ORDERS);

        assertThat(orders.dueAt(null)).containsExactly(1L, 2L, 3L);
        assertThat(orders.noted(null)).containsExactly(1L, 2L, 3L);
        assertThat(orders.noted("third")).containsExactly(3L);
    }

    @Test
    void otherTypesAreKeptToo() {
        Details none = new Details(null, null, null, null, null, null, null, null, null, null);
        Details full = new Details(
                UUID.randomUUID(),
                LocalDate.parse("2024-03-10"),
                LocalTime.parse("02:30:00.000001"),
                new BigDecimal("19.90"),
                true,
                0.1,
                List.of("a,b", "c"),
                Duration.ofMinutes(90),
                new byte[] {0, -1},
                "{\"a\": 1}");
        orders.placeBatch(ORDERS);

        for (Details details : List.of(full, none)) {
            orders.describeOrder(2, details);
            assertThat(orders.detailsOf(2)).usingRecursiveComparison().isEqualTo(details);
        }
    }

    @Test
    void aTransactionSpansTheShards() {
        transaction.executeWithoutResult(status -> {
            ORDERS.forEach(orders::place);
            assertThat(orders.all().toList()).isEqualTo(ORDERS);
            status.setRollbackOnly();
        });
        assertThat(orders.count()).isZero();

        transaction.executeWithoutResult(status -> ORDERS.forEach(orders::place));
        assertThat(orders.count()).isEqualTo(3);
    }

    @Test
    void returningIsServedForOneNewRowAndOtherwiseRefusedBeforeAnythingChanges() {
        assertThat(orders.open(11)).isEqualTo(new OpenRow(99, State.NEW));
        assertThat(orders.openQuietly(10)).isOne();

        assertThatThrownBy(orders::purge)
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContainingAll("'purge'", "RETURNING");
        assertThat(orders.count()).isEqualTo(2);
    }

    @Test
    void startUpFindsWhatShardingSphereRefuses() {
        assertThatThrownBy(() -> SpringApplication.run(
                        Shop.class, "--yeshql.locations=classpath:wrong", "--logging.level.root=off"))
                .hasStackTraceContaining("mistakes.sql:1:1: query 'table'")
                .hasStackTraceContaining("mistakes.sql:4:1: query 'syntax'");
    }

    /** The second database stands in for a replica that lags for ever, so that it shows where a statement went. */
    @Test
    void readsGoToAReplicaExceptInATransaction() {
        try (var replicated = SpringApplication.run(
                Shop.class,
                "--spring.datasource.url=jdbc:shardingsphere:classpath:replicas.yaml?placeholder-type=system_props")) {
            OrdersQueries split = replicated.getBean(OrdersQueries.class);

            split.place(ORDERS.get(0));
            split.placeBatch(ORDERS.subList(1, 3));
            assertThat(split.open(11).id()).isEqualTo(99);

            assertThat(idsOn(0)).containsExactly(1L, 2L, 3L, 99L);
            assertThat(split.count()).isZero();
            // A stream is read in a transaction of its own.
            assertThat(split.all()).hasSize(4);
            replicated
                    .getBean(TransactionTemplate.class)
                    .executeWithoutResult(status -> assertThat(split.count()).isEqualTo(4));
        }
    }

    private static List<Long> idsOn(int shard) {
        return on(shard).queryForList("SELECT id FROM orders ORDER BY id", Long.class);
    }

    private static JdbcTemplate on(int shard) {
        return new JdbcTemplate(shards.get(shard).pool());
    }

    private static Scratch shard(String name) {
        Scratch shard = TestDatabase.POSTGRESQL.create().execute("CREATE TYPE state AS ENUM ('new', 'paid')", """
                CREATE TABLE orders (id bigint PRIMARY KEY, customer bigint NOT NULL, state state NOT NULL DEFAULT 'new',
                  placed timestamptz NOT NULL DEFAULT now(), due timestamp, note text, token uuid, day date, alarm time,
                  amount numeric(8, 2), urgent boolean, ratio float8, tags text[], lasted interval, bytes bytea, prefs jsonb)
                """);
        System.setProperty(name + ".url", shard.url());
        System.setProperty("shards.user", shard.pool().getUsername());
        System.setProperty("shards.password", shard.pool().getPassword());
        return shard;
    }
}
