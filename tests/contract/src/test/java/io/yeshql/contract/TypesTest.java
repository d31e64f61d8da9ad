package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.contract.library.Cover;
import io.yeshql.contract.library.Isbn;
import io.yeshql.contract.library.Money;
import io.yeshql.contract.library.queries.SamplesQueries;
import io.yeshql.contract.library.queries.SamplesQueries.InsertParams;
import io.yeshql.contract.library.queries.SamplesQueries.Mood;
import io.yeshql.contract.library.queries.SamplesQueries.Sample;
import io.yeshql.testing.TestDatabase;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.util.ReflectionUtils;

/** The times lie in the gap and in the repeated hour of the JVM's zone, which the build sets to New York. */
@EnumSource(TestDatabase.class)
class TypesTest extends Contract {
    private static final Sample FIRST = new Sample(
            1,
            "d'é \"\\ :x ? \uD83D\uDE00",
            Integer.MIN_VALUE,
            Long.MAX_VALUE,
            Short.MAX_VALUE,
            new BigInteger("9007199254740993"),
            new BigDecimal("-1234567890.1234"),
            0.1 + 0.2,
            0.1f,
            true,
            'é',
            new byte[] {0, -1, '\\', '\''},
            UUID.fromString("0a1b2c3d-0000-4000-8000-00000000000f"),
            LocalDate.parse("1582-10-10"),
            LocalTime.parse("02:30:00.05"),
            LocalDateTime.parse("2024-03-10T02:30:00.123456"),
            OffsetTime.parse("02:30:00.5+05:45"),
            OffsetDateTime.parse("2024-11-03T08:30+02:00"),
            ZonedDateTime.parse("2024-11-03T01:30-05:00[America/New_York]"),
            Instant.parse("2024-11-03T06:30:00.000001Z"),
            Instant.parse("2024-11-03T06:30:00.000001Z"),
            Duration.parse("PT-36H-0.05S"),
            Mood.ON_EDGE,
            new Cover("r\"ed", List.of(1, 2)),
            new Isbn("978-1"),
            new Money(19, 90));
    private static final Sample SECOND = new Sample(
            2,
            "",
            0,
            0L,
            (short) 0,
            BigInteger.ZERO,
            BigDecimal.TEN,
            1e-300,
            -1.5e10f,
            false,
            '\'',
            new byte[0],
            new UUID(0, 0),
            LocalDate.parse("9999-12-31"),
            LocalTime.MIDNIGHT,
            LocalDateTime.parse("2024-11-03T01:30"),
            OffsetTime.parse("23:59:59Z"),
            OffsetDateTime.parse("2024-11-03T05:30Z"),
            ZonedDateTime.parse("2024-11-03T01:30-04:00[America/New_York]"),
            Instant.parse("2024-11-03T05:30:00.000001Z"),
            Instant.parse("2024-11-03T05:30:00.000001Z"),
            Duration.ZERO,
            Mood.CALM,
            new Cover("", List.of()),
            new Isbn("978"),
            new Money(0, 0));
    private static final Sample NULLS = withOnly(3, -1, null);
    private static final List<Sample> ALL = List.of(NULLS, FIRST, SECOND);
    private static final int TYPES = Sample.class.getRecordComponents().length - 1;

    /** An instant keeps its place in time but not its offset, and a decimal takes its column's scale. */
    private static final RecursiveComparisonConfiguration SAME = RecursiveComparisonConfiguration.builder()
            .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
            .withEqualsForType(OffsetDateTime::isEqual, OffsetDateTime.class)
            .withEqualsForType(ZonedDateTime::isEqual, ZonedDateTime.class)
            .build();

    @Autowired
    SamplesQueries samples;

    @Test
    void everyTypeWorksAsAnArgument() {
        ALL.forEach(sample -> call("insert", valuesOf(sample)));
        assertAllAreStored();
    }

    @Test
    void everyTypeWorksAsAComponent() {
        ALL.forEach(samples::insertRecord);
        assertAllAreStored();
    }

    @Test
    void everyTypeWorksInABatch() {
        samples.insertBatch(ALL.stream()
                .map(sample -> build(InsertParams.class, valuesOf(sample)))
                .toList());
        assertAllAreStored();
    }

    @Test
    void everyTypeWorksAsAComponentInABatch() {
        samples.insertRecordBatch(List.of(FIRST, NULLS, SECOND));
        assertAllAreStored();
    }

    @Test
    void aValueFindsTheRowThatHoldsIt() {
        samples.insertRecordBatch(ALL);
        SoftAssertions.assertSoftly(softly -> {
            for (int i = 1; i <= TYPES; i++) {
                softly.assertThat(samples.equalTo(withOnly(0, i, valuesOf(FIRST)[i])))
                        .as(nameOf(i))
                        .containsExactly(1L);
            }
        });
    }

    @Test
    void everyTypeWorksAsAListElement() {
        samples.insertRecordBatch(ALL);
        SoftAssertions.assertSoftly(softly -> {
            for (int i = 1; i <= TYPES; i++) {
                Object first = valuesOf(FIRST)[i];
                Object second = valuesOf(SECOND)[i];
                softly.assertThat(inList(i, first)).as(nameOf(i)).isEqualTo(List.of(1L));
                softly.assertThat(inList(i, second, second)).as(nameOf(i)).isEqualTo(List.of(2L));
                softly.assertThat(inList(i, second, first)).as(nameOf(i)).isEqualTo(List.of(1L, 2L));
            }
        });
    }

    @Test
    void everyTypeWorksInAListOfRecords() {
        samples.insertRecordBatch(ALL);
        assertThat(samples.inRows(List.of(FIRST))).containsExactly(1L);
        assertThat(samples.inRows(List.of(SECOND, FIRST))).containsExactly(1L, 2L);
        assertThat(samples.inRows(ALL)).containsExactly(1L, 2L);
        assertThat(samples.inRows(List.of())).isEmpty();
    }

    @Test
    void aParameterOfEveryTypeCanBeTestedForNull() {
        for (int round = 0; round < 6; round++) { // pgjdbc prepares on the server from the fifth call
            assertThat(samples.countNulls(NULLS)).isEqualTo(TYPES);
            assertThat(samples.countNulls(FIRST)).isZero();
        }
    }

    @Test
    void valuesStayTheSameOnceAStatementIsPreparedOnTheServer() {
        samples.insertRecordBatch(ALL);
        transaction.executeWithoutResult(status -> {
            for (int round = 0; round < 7; round++) {
                assertAllAreStored();
            }
        });
    }

    @Test
    void aRangeOfInstantsIsRightWithAndWithoutAZoneInTheColumn() {
        samples.insertRecordBatch(ALL);
        Instant at = FIRST.happened();
        assertThat(samples.happenedBetween(at.minusSeconds(60), at)).containsExactly(1L);
    }

    @Test
    void aliasesAndPrimitiveSpellingsStandForTheirTypes() {
        Sample s = FIRST;
        samples.insertAliased(
                s.id(),
                s.words(),
                s.whole(),
                s.wide(),
                s.narrow(),
                s.huge(),
                s.amount(),
                s.ratio(),
                s.rough(),
                s.flag(),
                s.letter(),
                s.bytes(),
                s.born(),
                s.alarm(),
                s.sent(),
                s.happened(),
                s.stamped(),
                s.lasted());
        assertThat(samples.aliased()).usingRecursiveComparison(SAME).isEqualTo(s);
        assertThat(samples.primitives(s.whole(), s.narrow(), s.wide(), true, 'é'))
                .isEqualTo(new SamplesQueries.PrimitivesRow(s.whole(), s.narrow(), s.wide(), true, 'é'));
    }

    private void assertAllAreStored() {
        assertThat(samples.all()).usingRecursiveComparison(SAME).isEqualTo(List.of(FIRST, SECOND, NULLS));
    }

    /** The lists of all other types are empty. */
    private Object inList(int component, Object... elements) {
        Object[] lists = new Object[TYPES];
        Arrays.fill(lists, List.of());
        lists[component - 1] = List.of(elements);
        return call("inAnyList", lists);
    }

    private Object call(String name, Object[] arguments) {
        Method method = BeanUtils.findMethodWithMinimalParameters(SamplesQueries.class, name);
        return ReflectionUtils.invokeMethod(method, samples, arguments);
    }

    private static String nameOf(int component) {
        return Sample.class.getRecordComponents()[component].getName();
    }

    private static Object[] valuesOf(Sample sample) {
        return Stream.of(Sample.class.getRecordComponents())
                .map(RecordComponent::getAccessor)
                .map(accessor -> ReflectionUtils.invokeMethod(accessor, sample))
                .toArray();
    }

    private static Sample withOnly(long id, int component, Object value) {
        Object[] values = new Object[Sample.class.getRecordComponents().length];
        Arrays.setAll(values, i -> i == 0 ? (Object) id : i == component ? value : null);
        return build(Sample.class, values);
    }

    private static <T> T build(Class<T> type, Object[] values) {
        return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(type), values);
    }
}
