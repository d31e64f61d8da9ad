package io.yeshql.spring.internal.value;

import static io.yeshql.spring.internal.value.Session.listOf;
import static io.yeshql.spring.internal.value.Session.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.internal.definition.Scalar;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.AfterContainer;

/** Each try writes a list of values through one driver, and reads it back. */
class RoundTripPropertiesTest {

    private static final Sessions SESSIONS = new Sessions();
    private static final String SEED = "20240310";
    private static final int TRIES = 40;

    @AfterContainer
    static void close() throws SQLException {
        SESSIONS.close();
    }

    @Property(tries = TRIES, seed = SEED)
    void anyTextSurvives(@ForAll Driver driver, @ForAll("texts") List<String> texts) throws SQLException {
        assertSurvives(driver, "text", type(Scalar.STRING), texts);
        if (driver.isAmong("PH")) {
            assertSurvives(driver, "varchar ARRAY", listOf(type(Scalar.STRING)), List.of(texts));
        }
    }

    @Property(tries = TRIES, seed = SEED)
    void anyBytesSurvive(@ForAll Driver driver, @ForAll List<byte[]> blobs) throws SQLException {
        assertSurvives(driver, driver.isAmong("P") ? "bytea" : "blob", type(Scalar.BYTES), blobs);
    }

    @Property(tries = TRIES, seed = SEED)
    void anyFiniteDoubleSurvives(@ForAll Driver driver, @ForAll("longs") List<Long> bits) throws SQLException {
        List<Double> doubles = bits.stream()
                .map(Double::longBitsToDouble)
                .filter(d -> Double.isFinite(d) && d != 0)
                .toList();
        assertSurvives(driver, "double precision", type(Scalar.DOUBLE), doubles);
    }

    @Property(tries = TRIES, seed = SEED)
    void aDecimalOfFifteenDigitsKeepsItsValue(@ForAll Driver driver, @ForAll("decimals") List<BigDecimal> decimals)
            throws SQLException {
        for (String column : List.of("numeric(60,25)", "varchar(70)")) {
            assertThat(readBack(driver, column, type(Scalar.BIG_DECIMAL), decimals, "n"))
                    .map(BigDecimal.class::cast)
                    .usingElementComparator(BigDecimal::compareTo)
                    .containsExactlyElementsOf(decimals);
        }
    }

    @Property(tries = TRIES, seed = SEED)
    void aLongIsReadAsANarrowerTypeExactlyOrNotAtAll(@ForAll Driver driver, @ForAll long number) throws SQLException {
        Session session = SESSIONS.of(driver).table("bigint").insert(type(Scalar.LONG), number);
        for (Scalar narrower : List.of(Scalar.SHORT, Scalar.INTEGER)) {
            if (number == (narrower == Scalar.SHORT ? (short) number : (int) number)) {
                assertThat(((Number) session.read(type(narrower), narrower.unboxed(), false)).longValue())
                        .isEqualTo(number);
            } else {
                assertThatThrownBy(() -> session.read(type(narrower), narrower.unboxed(), false))
                        .isInstanceOf(ValueException.class);
            }
        }
    }

    @Property(tries = TRIES, seed = SEED)
    void instantsAndLocalTimesSurviveAndSort(@ForAll Driver driver, @ForAll("instants") List<Instant> instants)
            throws SQLException {
        String column = driver.isAmong("M") ? "datetime(6)" : "timestamp(6)";
        assertSurvivesSorted(driver, column, Scalar.INSTANT, instants);
        assertSurvivesSorted(
                driver,
                column,
                Scalar.LOCAL_DATE_TIME,
                instants.stream()
                        .map(at -> LocalDateTime.ofInstant(at, ZoneOffset.UTC))
                        .toList());
        if (driver.isAmong("PH")) {
            assertSurvivesSorted(driver, "timestamp with time zone", Scalar.INSTANT, instants);
        }
    }

    @Property(tries = TRIES, seed = SEED)
    void durationsSurviveAndSort(@ForAll Driver driver, @ForAll("durations") List<Duration> durations)
            throws SQLException {
        Assume.that(driver != Driver.STANDARD);
        String column =
                driver.isAmong("M") ? "time(6)" : driver == Driver.SQLITE ? "numeric" : "interval day to second";
        assertSurvivesSorted(driver, column, Scalar.DURATION, durations);
    }

    @Provide
    Arbitrary<List<String>> texts() {
        Arbitrary<Integer> codePoints = Arbitraries.oneOf(
                Arbitraries.integers().between(1, 127),
                Arbitraries.integers().between(128, 0xD7FF),
                Arbitraries.integers().between(0xE000, Character.MAX_CODE_POINT),
                Arbitraries.of("\\\"'{}, ?".chars().boxed().toList()));
        return lists(codePoints
                .list()
                .ofMaxSize(12)
                .map(all -> all.stream().map(Character::toString).collect(Collectors.joining())));
    }

    @Provide
    Arbitrary<List<Long>> longs() {
        return lists(Arbitraries.randomValue(random -> random.nextLong()));
    }

    @Provide
    Arbitrary<List<BigDecimal>> decimals() {
        return lists(Combinators.combine(
                        uniform(999_999_999_999_999L), Arbitraries.integers().between(-15, 25))
                .as((Long digits, Integer scale) -> BigDecimal.valueOf(digits, scale)));
    }

    /** Any from the years 1 to 9999, and many in the hours around New York's changes of 2024. */
    @Provide
    Arbitrary<List<Instant>> instants() {
        return lists(Arbitraries.oneOf(
                around("5000-06-01T00:00:00Z", 4999 * 365 * 86_400L),
                around("2024-03-10T05:00:00Z", 4 * 3600),
                around("2024-11-03T04:00:00Z", 4 * 3600),
                around("2024-11-03T04:00:00Z", 1)));
    }

    @Provide
    Arbitrary<List<Duration>> durations() {
        return lists(Arbitraries.oneOf(uniform(838 * 3_600_000_000L), uniform(2_000_000), uniform(50))
                .map(micros -> Duration.of(micros, ChronoUnit.MICROS)));
    }

    private static Arbitrary<Instant> around(String centre, long seconds) {
        return Combinators.combine(uniform(seconds), Arbitraries.of(0, 1, 100_000, 120_000, 999_999))
                .as((second, micros) ->
                        Instant.parse(centre).plusSeconds(second).plus(micros, ChronoUnit.MICROS));
    }

    private static Arbitrary<Long> uniform(long bound) {
        return Arbitraries.longs().between(-bound, bound).withDistribution(RandomDistribution.uniform());
    }

    private static <T> Arbitrary<List<T>> lists(Arbitrary<T> values) {
        return values.list().ofSize(25);
    }

    private static void assertSurvives(Driver driver, String column, ValueType type, List<?> values)
            throws SQLException {
        assertThat(readBack(driver, column, type, values, "n").toArray()).isEqualTo(values.toArray());
    }

    private static void assertSurvivesSorted(Driver driver, String column, Scalar scalar, List<?> values)
            throws SQLException {
        assertThat(readBack(driver, column, type(scalar), values, "v"))
                .isEqualTo(values.stream().sorted().toList());
    }

    private static List<Object> readBack(Driver driver, String column, ValueType type, List<?> values, String order)
            throws SQLException {
        Session session = SESSIONS.of(driver).table(column + ", n integer");
        Binder binder = session.binders("INSERT INTO t VALUES (?, 1)", type).get(0);
        try (PreparedStatement statement = session.connection.prepareStatement("INSERT INTO t VALUES (?, ?)")) {
            for (int n = 0; n < values.size(); n++) {
                binder.bind(statement, 1, values.get(n));
                statement.setInt(2, n);
                statement.addBatch();
            }
            statement.executeBatch();
        }
        return session.readAll("SELECT v FROM t ORDER BY " + order, type, Object.class, false);
    }
}
