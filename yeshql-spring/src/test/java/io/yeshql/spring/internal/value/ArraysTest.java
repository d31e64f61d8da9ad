package io.yeshql.spring.internal.value;

import static io.yeshql.spring.internal.value.Session.listOf;
import static io.yeshql.spring.internal.value.Session.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.internal.column.Accidents;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.spring.internal.value.Samples.Money;
import io.yeshql.spring.internal.value.Samples.Mood;
import io.yeshql.spring.internal.value.Samples.OrderId;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArraysTest {

    @RegisterExtension
    static final Sessions SESSIONS = new Sessions();

    static Stream<Driver> withArrays() {
        return Stream.of(Driver.POSTGRESQL, Driver.POSTGRESQL_BINARY, Driver.H2);
    }

    static Stream<Arguments> everyScalar() {
        return withArrays().flatMap(driver -> Stream.of(Scalar.values()).map(scalar -> Arguments.of(driver, scalar)));
    }

    @ParameterizedTest
    @MethodSource("everyScalar")
    void anElementIsStoredAsTheSameValueInAColumnIs(Driver driver, Scalar scalar) throws SQLException {
        assertWorksAsElement(SESSIONS.of(driver), Samples.column(scalar), type(scalar), Samples.of(scalar));
    }

    @ParameterizedTest
    @MethodSource("withArrays")
    void enumsTypedIdsCodecTypesAndJsonAreElementsToo(Driver driver) throws SQLException {
        Session session = SESSIONS.of(driver);
        if (driver != Driver.H2) {
            session.execute("CREATE SCHEMA shop", "CREATE TYPE shop.mood AS ENUM ('CALM', 'on edge')");
        }
        assertWorksAsElement(
                session, driver == Driver.H2 ? "enum('CALM', 'on edge')" : "shop.mood", Samples.MOOD, Mood.ON_EDGE);
        assertWorksAsElement(session, "integer", Samples.ORDER_ID, new OrderId(7));
        assertWorksAsElement(session, "numeric(9,2)", Samples.MONEY, new Money(new BigDecimal("1.50")));
        assertWorksAsElement(session, driver == Driver.H2 ? "json" : "jsonb", Samples.ADDRESS, Samples.KOELN);
    }

    private static void assertWorksAsElement(Session session, String column, ValueType element, Object value)
            throws SQLException {
        ValueType type = listOf(element);
        List<Object> list = Arrays.asList(value, null);
        session.table(column + " ARRAY").insert(type, list);

        assertThat(((List<?>) session.read(type)).toArray()).isEqualTo(list.toArray());
        assertThat(session.readAll("SELECT v[1] FROM t", element, Object.class, false))
                .containsExactly(value);
        assertThat(session.values.unbindable(type, session.column().type())).isEmpty();
        assertThat(session.count("? IS NULL", type, list)).isZero();
        assertThat(session.count("? IS NULL", type, null)).isOne();
        assertThat(session.execute("DELETE FROM t").insert(type, List.of()).read(type))
                .isEqualTo(List.of());
        assertThat(session.execute("DELETE FROM t").insert(type, null).read(type))
                .isNull();

        session.table(column).insert(element, value);
        assertThat(session.count("v = ANY(?)", type, list)).isOne();
        assertThat(session.count("v = ANY(?)", type, List.of())).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"POSTGRESQL", "H2", "STANDARD"})
    void setsAndJavaArraysHoldElementsToo(Driver driver) throws SQLException {
        ValueType ints = new ValueType.ArrayOf(int[].class, type(Scalar.INTEGER), false);
        ValueType set = new ValueType.ArrayOf(Set.class, type(Scalar.LONG), false);
        Session session = SESSIONS.of(driver).table("integer ARRAY").insert(ints, new int[] {3, 1, 3});

        assertThat(session.read(ints, int[].class, false)).isEqualTo(new int[] {3, 1, 3});
        assertThat(((Set<?>) session.read(set, Set.class, false)).toArray()).containsExactly(3L, 1L);
    }

    @ParameterizedTest
    @MethodSource("withArrays")
    void elementsAreCheckedAsColumnsAre(Driver driver) throws SQLException {
        ValueType strict = new ValueType.ArrayOf(List.class, type(Scalar.LONG), false);
        Session session =
                SESSIONS.of(driver).table("bigint ARRAY").execute("INSERT INTO t VALUES (ARRAY[5000000000, NULL])");

        assertThatThrownBy(() -> session.read(listOf(type(Scalar.INTEGER))))
                .hasMessageContainingAll("[Integer?]", "out of range");
        assertThatThrownBy(() -> session.read(strict)).hasMessageContaining("an element is NULL");
        assertThatThrownBy(() -> session.insert(strict, Arrays.asList(1L, null)))
                .hasMessageContaining("is null");
        assertThat(session.values.unreadable(listOf(type(Scalar.INSTANT)), session.column()))
                .isPresent();
        assertThat(session.values.unreadable(type(Scalar.LONG), session.column()))
                .isPresent();
    }

    @ParameterizedTest
    @MethodSource("withArrays")
    void arraysNest(Driver driver) throws SQLException {
        ValueType grid = listOf(listOf(type(Scalar.STRING)));
        List<List<String>> value = List.of(List.of("a,b", "NULL"), List.of("", "{\\\""));
        Session session = SESSIONS.of(driver).table(driver == Driver.H2 ? "varchar ARRAY ARRAY" : "text[][]");

        assertThat(session.insert(grid, value).read(grid)).isEqualTo(value);
    }

    @Test
    void anotherNumberOfDimensionsIsAnError() throws SQLException {
        ValueType row = listOf(type(Scalar.STRING));
        Session session = SESSIONS.of(Driver.POSTGRESQL).table("text[]").execute("INSERT INTO t VALUES ('{{a},{b}}')");

        assertThatThrownBy(() -> session.read(row)).hasMessageContaining("dimensions");
        assertThatThrownBy(() -> session.execute("UPDATE t SET v = '{a}'").read(listOf(row)))
                .hasMessageContaining("dimensions");
    }

    @Test
    void aCodecThatSetsAJvmLocalTimeIsRefusedAsAnElement() throws SQLException {
        ValueType type = listOf(new ValueType.Custom(Money.class, new Samples.MoneyCodec() {
            @Override
            public void write(PreparedStatement statement, int index, Money value) throws SQLException {
                statement.setTimestamp(index, new Timestamp(0));
            }
        }));
        Session session = SESSIONS.of(Driver.POSTGRESQL).table("timestamptz[]");

        assertThatThrownBy(() -> session.insert(type, List.of(new Money(BigDecimal.ONE))))
                .hasMessageContaining("setTimestamp");
    }

    @ParameterizedTest
    @EnumSource(names = {"MARIADB", "SQLITE"})
    void aDatabaseWithoutArraysSaysSo(Driver driver) throws SQLException {
        ValueType type = listOf(type(Scalar.LONG));
        Session session = SESSIONS.of(driver).table("text");

        assertThatThrownBy(() -> session.insert(type, List.of(1L))).hasMessage(Accidents.NO_ARRAYS);
        assertThat(session.values.unbindable(type, session.column().type())).contains(Accidents.NO_ARRAYS);
        assertThat(session.values.unreadable(type, session.column())).isPresent();
    }
}
