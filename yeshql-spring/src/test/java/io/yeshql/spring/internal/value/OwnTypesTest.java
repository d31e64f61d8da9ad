package io.yeshql.spring.internal.value;

import static io.yeshql.spring.internal.value.Session.listOf;
import static io.yeshql.spring.internal.value.Session.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.internal.column.Column;
import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Scalar;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.value.Samples.Money;
import io.yeshql.spring.internal.value.Samples.Mood;
import io.yeshql.spring.internal.value.Samples.OrderId;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Enums, typed ids, codecs and Json. */
class OwnTypesTest {

    @RegisterExtension
    static final Sessions SESSIONS = new Sessions();

    @ParameterizedTest
    @EnumSource
    void anEnumIsStoredAsItsTextInTextAndEnumColumns(Driver driver) throws SQLException {
        Session session = SESSIONS.of(driver);
        String own = driver.isAmong("MH") ? "enum('CALM', 'on edge')" : "mood";
        if (driver.isAmong("P")) {
            session.execute("CREATE TYPE mood AS ENUM ('CALM', 'on edge')");
        }
        for (String column : List.of("varchar(10)", "char(10)", own)) {
            session.table(column).insert(Samples.MOOD, Mood.ON_EDGE);

            assertThat(session.stored()).contains("on edge");
            assertThat(session.read(Samples.MOOD, Mood.class, false)).isEqualTo(Mood.ON_EDGE);
            assertThat(session.count("? IS NULL OR v = ?", Samples.MOOD, Mood.ON_EDGE))
                    .isOne();
            assertThat(session.count("? IS NULL OR v = ?", Samples.MOOD, Mood.CALM))
                    .isZero();
            assertThat(session.count("? IS NULL OR v = ?", Samples.MOOD, null)).isOne();
        }
    }

    @ParameterizedTest
    @EnumSource
    void unknownEnumTextIsAnErrorThatListsTheKnownOnes(Driver driver) throws SQLException {
        Session session = SESSIONS.of(driver).table("varchar(10)").execute("INSERT INTO t VALUES ('calm')");

        assertThatThrownBy(() -> session.read(Samples.MOOD))
                .isInstanceOf(ValueException.class)
                .hasMessageEndingWith("cannot be read as Mood: its text is none of [CALM, on edge]");
    }

    @ParameterizedTest
    @EnumSource
    void aTypedIdIsStoredAndCheckedAsItsComponent(Driver driver) throws SQLException {
        Session session = SESSIONS.of(driver).table("numeric(9,1)").insert(Samples.ORDER_ID, new OrderId(7));

        assertThat(session.count("v = 7 AND v = ?", Samples.ORDER_ID, new OrderId(7)))
                .isOne();
        assertThat(session.read(Samples.ORDER_ID, OrderId.class, false)).isEqualTo(new OrderId(7));
        session.execute("UPDATE t SET v = 7.5");
        assertThatThrownBy(() -> session.read(Samples.ORDER_ID)).hasMessageContainingAll("OrderId", "fraction");
        assertThat(session.execute("DELETE FROM t")
                        .insert(Samples.ORDER_ID, null)
                        .read(Samples.ORDER_ID))
                .isNull();
    }

    @ParameterizedTest
    @EnumSource
    void aCodecWritesAndReadsItsTypeAndItsNullIsChecked(Driver driver) throws SQLException {
        Money money = new Money(new BigDecimal("19.95"));
        Session session = SESSIONS.of(driver).table("numeric(9,2)").insert(Samples.MONEY, money);

        assertThat(session.read(Samples.MONEY, Money.class, false)).isEqualTo(money);
        session.execute("DELETE FROM t").insert(Samples.MONEY, null);
        assertThatThrownBy(() -> session.read(Samples.MONEY, Money.class, false))
                .hasMessageContainingAll("Money", "NULL");
    }

    @ParameterizedTest
    @EnumSource
    void jsonIsStoredAsADocumentInJsonAndTextColumns(Driver driver) throws SQLException {
        Session session = SESSIONS.of(driver);
        for (String column : driver == Driver.STANDARD ? List.of("text") : List.of("text", "json")) {
            session.table(column).insert(Samples.ADDRESS, Samples.KOELN);

            assertThat(session.stored().replace("'", "").replaceAll("([:,]) ", "$1"))
                    .isEqualTo("{\"city\":\"Köln \\\"Süd\\\"\",\"floors\":[1,2]}");
            assertThat(session.read(Samples.ADDRESS)).isEqualTo(Samples.KOELN);
            assertThat(session.table(column).insert(Samples.ADDRESS, null).count("v IS NULL", null, null))
                    .isOne();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"floors\": [\"secret\"]}", "secret", "{} secret", "{\"floors\": [1.5]}"})
    void jsonThatDoesNotFitIsAnErrorThatQuotesNothing(String document) throws SQLException {
        Session session = SESSIONS.of(Driver.H2).table("text").insert(type(Scalar.STRING), document);

        assertThatThrownBy(() -> session.read(Samples.ADDRESS))
                .hasMessageContainingAll("'V'", "Json Address")
                .hasMessageNotContaining("secret")
                .hasNoCause();
    }

    @Test
    void jsonNullIsNullToJava() throws SQLException {
        Session session = SESSIONS.of(Driver.POSTGRESQL).table("jsonb").execute("INSERT INTO t VALUES ('null')");

        assertThat(session.read(Samples.ADDRESS)).isNull();
        assertThatThrownBy(() -> session.read(Samples.ADDRESS, Object.class, false))
                .hasMessageContaining("NULL");
    }

    @Test
    void jsonWithoutJacksonIsReportedBeforeAnyCall() {
        Values values = new Values(Dialect.H2, JsonMapping.none());
        DatabaseType text = new DatabaseType(Types.VARCHAR, "CHARACTER VARYING", 9, 0);

        assertThat(values.unbindable(Samples.ADDRESS, text)).contains(JsonMapping.MISSING);
        assertThat(values.unreadable(listOf(Samples.ADDRESS), new Column(1, "v", text))
                        .orElseThrow())
                .endsWith(JsonMapping.MISSING);
    }
}
