package io.yeshql.spring.internal.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.spring.ColumnCodec;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The same random rows go in one by one and in bulk, and the tables are compared. */
class SameRowsPropertiesTest {

    private static final Map<Setup, Scratch> DATABASES = new EnumMap<>(Setup.class);

    private static final List<String> TEXTS =
            List.of("", " ", "\t", "\n", "\r\n", "\\", "\\N", "\\.", "NULL", "'", "\"", "?", "{a,b}", "é", "😀", "x  ");

    enum Setup {
        POSTGRESQL(TestDatabase.POSTGRESQL, "", Route.Way.COPY),
        POSTGRESQL_SIMPLE(TestDatabase.POSTGRESQL, "preferQueryMode=simple", Route.Way.COPY),
        MARIADB(TestDatabase.MARIADB, "", Route.Way.BATCH),
        MARIADB_CONNECTOR_J(TestDatabase.MARIADB, "", Route.Way.VALUES),
        MYSQL(TestDatabase.MYSQL, "", Route.Way.VALUES),
        MYSQL_PREPARED(TestDatabase.MYSQL, "useServerPrepStmts=true", Route.Way.VALUES),
        H2(TestDatabase.H2, "", Route.Way.VALUES),
        SQLITE(TestDatabase.SQLITE, "", Route.Way.VALUES);

        final TestDatabase database;
        final String options;
        final Route.Way way;

        Setup(TestDatabase database, String options, Route.Way way) {
            this.database = database;
            this.options = options;
            this.way = way;
        }

        Scratch open() {
            Scratch scratch = database.create();
            String url = this == MARIADB_CONNECTOR_J ? scratch.url().replace(":mariadb:", ":mysql:") : scratch.url();
            scratch.pool().setJdbcUrl(options.isEmpty() ? url : url + (url.contains("?") ? "&" : "?") + options);
            return database == TestDatabase.POSTGRESQL
                    ? scratch.execute(
                            "CREATE TYPE mood AS ENUM ('CALM', 'CROSS')", "CREATE DOMAIN label AS varchar(99)")
                    : scratch;
        }
    }

    enum Mood {
        CALM,
        CROSS
    }

    record Code(String value) {}

    record Address(String city, List<Integer> floors) {}

    record Money(long cents, String currency) {}

    record Everything(
            int n,
            @Nullable String text,
            @Nullable Character letter,
            @Nullable Short small,
            @Nullable Integer medium,
            @Nullable Long large,
            @Nullable BigInteger huge,
            @Nullable BigDecimal amount,
            @Nullable Double wide,
            @Nullable Float narrow,
            @Nullable Boolean flag,
            byte @Nullable [] bytes,
            @Nullable UUID uuid,
            @Nullable LocalDate day,
            @Nullable LocalTime clock,
            @Nullable OffsetTime zonedClock,
            @Nullable LocalDateTime local,
            @Nullable Instant instant,
            @Nullable OffsetDateTime offset,
            @Nullable ZonedDateTime zoned,
            @Nullable Duration duration,
            @Nullable Mood mood,
            @Nullable Code code,
            @Nullable Address address,
            @Nullable Money money,
            @Nullable List<String> words) {}

    interface Inserts {
        int add(Everything e);

        long addBulk(Iterable<Everything> rows);
    }

    static final class MoneyCodec implements ColumnCodec<Money> {
        @Override
        public Class<Money> type() {
            return Money.class;
        }

        @Override
        public Money read(ResultSet row, int column) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void write(PreparedStatement statement, int index, Money value) throws SQLException {
            statement.setString(index, value == null ? "nothing" : value.cents() + value.currency());
        }
    }

    /** A property, then its column on PostgreSQL, MySQL and MariaDB, H2 and SQLite. Some meet several columns. */
    private static final String COLUMNS = """
            n | int | int | int | int
            text | text | text | varchar | text
            text | char(40) | char(40) | char(40) | blob
            letter | varchar(1) | varchar(1) | varchar(1) | text
            small | int2 | smallint | smallint | int
            small | numeric(9,2) | decimal(9,2) | numeric(9,2) | numeric
            medium | int4 | int | int | int
            medium | int8 | bigint | bigint | text
            large | int8 | bigint | bigint | int
            huge | numeric | decimal(30) | numeric(30) | numeric
            amount | numeric | decimal(40,15) | numeric(40,15) | text
            amount | numeric(30,2) | decimal(30,2) | numeric(30,2) | numeric
            wide | float8 | double | double precision | real
            narrow | float4 | float | real | real
            flag | bool | boolean | boolean | int
            bytes | bytea | blob | varbinary | blob
            uuid | uuid | char(36) | uuid | text
            uuid | uuid | binary(16) | binary(16) | blob
            day | date | date | date | text
            clock | time | time(6) | time(9) | text
            clock | time(2) | time(2) | time(2) | text
            zonedClock | timetz | varchar(40) | time(9) with time zone | text
            local | timestamp | datetime(6) | timestamp(9) | text
            local | timestamp(0) | datetime | timestamp(0) | text
            instant | timestamptz | datetime(6) | timestamp(9) with time zone | text
            instant | timestamp | datetime(3) | timestamp | text
            offset | timestamptz(3) | datetime(6) | timestamp with time zone | text
            zoned | timestamp | datetime(6) | timestamp | text
            duration | interval | time(6) | interval day to second(9) | numeric
            mood | mood | enum('CALM','CROSS') | enum('CALM','CROSS') | text
            code | label | varchar(99) | varchar | text
            address | jsonb | json | json | text
            address | json | text | varchar | text
            money | text | text | varchar | text
            words | text[] | - | varchar array | -""";

    @AfterAll
    static void close() {
        DATABASES.values().forEach(Scratch::close);
        DATABASES.clear();
    }

    @ParameterizedTest
    @EnumSource
    void aBulkStoresWhatSingleCallsDo(Setup setup) {
        for (long seed : seeds(5)) {
            assertThat(compare(setup, seed, setup.database != TestDatabase.POSTGRESQL))
                    .isEqualTo(setup.way);
        }
    }

    @Test
    void codecsAndArraysGoAroundCopy() {
        for (long seed : seeds(3)) {
            assertThat(compare(Setup.POSTGRESQL, seed, true)).isEqualTo(Route.Way.VALUES);
        }
    }

    private static long[] seeds(int count) {
        return new Random(20_240_310).longs(count).toArray();
    }

    private static Route.Way compare(Setup setup, long seed, boolean codecsAndArrays) {
        int place = switch (setup.database) {
            case POSTGRESQL -> 1;
            case MARIADB, MYSQL -> 2;
            case H2 -> 3;
            case SQLITE -> 4;
        };
        List<String> columns = new ArrayList<>();
        List<String> values = new ArrayList<>();
        COLUMNS.lines()
                .map(line -> line.split(" \\| "))
                .filter(cells -> !cells[place].equals("-"))
                .filter(cells -> codecsAndArrays || !List.of("money", "words").contains(cells[0]))
                .forEach(cells -> {
                    columns.add("c" + columns.size() + " " + cells[place]);
                    values.add(":e." + cells[0]);
                });
        Scratch scratch = DATABASES
                .computeIfAbsent(setup, Setup::open)
                .execute("DROP TABLE IF EXISTS t", "CREATE TABLE t (" + String.join(", ", columns) + ")");
        Bound<Inserts> bound = Bound.of(
                scratch.pool(),
                Inserts.class,
                "-- @import " + Address.class.getCanonicalName() + "\n-- name:add\n-- @bulk\n"
                        + "-- :e.address :: Maybe Json Address\nINSERT INTO t VALUES (" + String.join(", ", values)
                        + ")",
                new MoneyCodec());
        Random random = new Random(seed);
        List<Everything> rows = IntStream.range(0, 130)
                .mapToObj(n -> row(n, random, setup.database == TestDatabase.POSTGRESQL))
                .toList();

        new TransactionTemplate(new JdbcTransactionManager(scratch.pool()))
                .executeWithoutResult(status -> rows.forEach(bound.queries()::add));
        List<List<String>> singly = Bound.table(scratch.pool(), "c0");
        scratch.execute("DELETE FROM t");

        assertThat(bound.queries().addBulk(rows)).isEqualTo(rows.size());
        List<List<String>> inBulk = Bound.table(scratch.pool(), "c0");
        assertThat(inBulk).hasSameSizeAs(rows);
        for (int n = 0; n < rows.size(); n++) {
            assertThat(inBulk.get(n)).as("seed %d", seed).containsExactlyElementsOf(singly.get(n));
            assertThat(inBulk.get(n).get(1)).isEqualTo(rows.get(n).text());
        }
        return bound.way();
    }

    /** With extremes, there are also infinities, NaN, and years before 1 and after 9999. */
    private static Everything row(int n, Random random, boolean extremes) {
        boolean far = extremes && random.nextInt(4) == 0;
        boolean infinite = far && random.nextInt(3) == 0;
        Instant at = Instant.ofEpochSecond(
                far
                        ? random.nextLong(-200_000_000_000L, 9_000_000_000_000L)
                        : random.nextLong(-30_000_000_000L, 200_000_000_000L),
                random.nextInt(1_000_000_000));
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(900 * random.nextInt(-48, 49));
        LocalDateTime local = LocalDateTime.ofInstant(at, ZoneOffset.UTC);
        byte[] bytes = new byte[random.nextInt(20)];
        random.nextBytes(bytes);
        return new Everything(
                n,
                n < TEXTS.size() ? TEXTS.get(n) : orNull(random, text(random)),
                orNull(random, (char) random.nextInt(1, 0x2000)),
                orNull(random, (short) random.nextInt()),
                orNull(random, random.nextInt()),
                orNull(random, random.nextLong()),
                orNull(random, BigInteger.valueOf(random.nextLong())),
                orNull(
                        random,
                        BigDecimal.valueOf(
                                random.nextLong(-999_999_999L, 999_999_999L) >> random.nextInt(32),
                                random.nextInt(-5, 15))),
                orNull(random, infinite ? Double.NaN : random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30))),
                orNull(random, infinite ? Float.NEGATIVE_INFINITY : (float) random.nextGaussian()),
                orNull(random, random.nextBoolean()),
                orNull(random, bytes),
                orNull(random, new UUID(random.nextLong(), random.nextLong())),
                orNull(random, infinite ? LocalDate.MIN : local.toLocalDate()),
                orNull(random, local.toLocalTime()),
                orNull(random, local.toLocalTime().atOffset(offset)),
                orNull(random, infinite ? LocalDateTime.MAX : local),
                orNull(random, infinite ? Instant.MIN : at),
                orNull(random, infinite ? OffsetDateTime.MAX : at.atOffset(offset)),
                orNull(random, at.atZone(offset)),
                orNull(random, Duration.ofNanos(random.nextLong(-900_000_000_000_000L, 900_000_000_000_000L))),
                orNull(random, Mood.values()[random.nextInt(2)]),
                orNull(random, new Code(text(random))),
                orNull(random, new Address(text(random), List.of(n))),
                orNull(random, new Money(random.nextInt(), text(random))),
                orNull(random, List.of(text(random), text(random))));
    }

    private static String text(Random random) {
        return random.ints(random.nextInt(6), 0, TEXTS.size())
                .mapToObj(TEXTS::get)
                .collect(Collectors.joining());
    }

    private static <T> T orNull(Random random, T value) {
        return random.nextInt(6) == 0 ? null : value;
    }
}
