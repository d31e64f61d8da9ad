package io.yeshql.spring.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ResultLayoutTest {

    @RegisterExtension
    static final Sessions SESSIONS = new Sessions();

    private static ResultLayout layout(Session session) throws SQLException {
        return session.query("SELECT * FROM t", session.values::layoutOf);
    }

    private static boolean matches(Session session, ResultLayout layout, String columns) throws SQLException {
        return session.table(columns).query("SELECT * FROM t /* " + columns + " */", layout::matches);
    }

    @ParameterizedTest
    @EnumSource
    void anotherNameOrderOrNumberOfColumnsDoesNotMatch(Driver driver) throws SQLException {
        Session session = SESSIONS.of(driver).table("integer, a text, b text");
        ResultLayout layout = layout(session);

        assertThat(layout.columns())
                .extracting(column -> column.label().toLowerCase(Locale.ROOT))
                .containsExactly("v", "a", "b");
        assertThat(matches(session, layout, "integer, a text, b text")).isTrue();
        assertThat(matches(session, layout, "integer, b text, a text")).isFalse();
        assertThat(matches(session, layout, "integer, a text")).isFalse();
        assertThat(matches(session, layout, "integer, a text, b text, c text")).isFalse();
        assertThat(matches(session, layout, "integer, a text, b text")).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "PMH, integer, bigint",
        "PMH, integer, real",
        "PH, timestamp, timestamp with time zone",
        "PH, integer ARRAY, real ARRAY",
        "P, double precision, money",
        "PH, json, interval day",
        "H, uuid, binary(16)",
        "h, float(10), float",
        "M, int, int unsigned",
        "M, datetime, timestamp",
        "M, date, year",
        "M, bit(1), bit(64)"
    })
    void aTypeThatIsReadDifferentlyDoesNotMatch(String databases, String before, String after) throws SQLException {
        for (Driver driver : Driver.values()) {
            if (driver.isAmong(databases)) {
                Session session = SESSIONS.of(driver).table(before);
                ResultLayout layout = layout(session);

                assertThat(matches(session, layout, after))
                        .as("%s at first", driver)
                        .isFalse();
                assertThat(matches(session, layout, before)).isTrue();
                assertThat(matches(session, layout, after))
                        .as("%s after a match", driver)
                        .isFalse();
            }
        }
    }

    @Test
    void sqliteMatchesWhateverTypeItsFirstValueHas() throws SQLException {
        Session session = SESSIONS.of(Driver.SQLITE).table("").execute("INSERT INTO t VALUES (1)");
        ResultLayout layout = layout(session);

        assertThat(session.execute("UPDATE t SET v = 'a'").<Boolean>query("SELECT * FROM t", layout::matches))
                .isTrue();
    }

    @Test
    void postgresqlIsNotAskedAnythingOnAnotherConnection() throws SQLException {
        try (Session session = Driver.POSTGRESQL.open();
                Connection other = session.anotherConnection()) {
            session.execute("CREATE TYPE tone AS ENUM ('low')", "CREATE TABLE t (v serial, a tone, b tone[])");
            ResultLayout layout = layout(session);
            assertThat(session.<Boolean>query("SELECT * FROM t", layout::matches))
                    .isTrue();

            other.setAutoCommit(false);
            ResultSet rows = other.createStatement().executeQuery("SELECT * FROM t");
            // From here on, any query on this connection fails.
            assertThatThrownBy(() -> other.createStatement().execute("SELECT 1 / 0"))
                    .isInstanceOf(SQLException.class);

            assertThat(layout.matches(rows)).isTrue();
        }
    }
}
