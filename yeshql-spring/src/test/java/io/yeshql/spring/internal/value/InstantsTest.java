package io.yeshql.spring.internal.value;

import static io.yeshql.spring.internal.value.Session.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.internal.definition.Scalar;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** No zone, the JVM's or the session's, moves an instant. */
class InstantsTest {

    @RegisterExtension
    static final Sessions SESSIONS = new Sessions();

    private static final ValueType INSTANT = type(Scalar.INSTANT);

    /** The second time that it is half past one in New York that night. */
    private static final Instant AT = Instant.parse("2024-11-03T06:30:00Z");

    @Test
    void theseTestsRunInAZoneWithDaylightSaving() {
        assertThat(ZoneId.systemDefault()).isEqualTo(ZoneId.of("America/New_York"));
    }

    @ParameterizedTest
    @CsvSource({
        "POSTGRESQL, timestamp, SET TIME ZONE '%s'", "POSTGRESQL, timestamptz, SET TIME ZONE '%s'",
        "POSTGRESQL_BINARY, timestamp, SET TIME ZONE '%s'", "POSTGRESQL_BINARY, timestamptz, SET TIME ZONE '%s'",
        "H2, timestamp, SET TIME ZONE '%s'", "H2, timestamp with time zone, SET TIME ZONE '%s'",
        "MARIADB, datetime, SET time_zone = '%s'", "MYSQL, datetime, SET time_zone = '%s'"
    })
    void anInstantIsFoundAndReadInAnotherSessionZone(Driver driver, String column, String setZone) throws SQLException {
        Session session = SESSIONS.of(driver).table(column);
        session.execute(setZone.formatted("+05:45")).insert(INSTANT, AT).execute(setZone.formatted("-08:00"));

        assertThat(session.read(INSTANT)).isEqualTo(AT);
        for (String condition : List.of(
                "v = ?",
                "? = v",
                "v BETWEEN ? AND ?",
                "v IN (?, ?)",
                "v = coalesce(?, v)",
                "? IS NULL OR v = ?",
                "(v, 1) = (?, 1)")) {
            assertThat(session.count(condition, INSTANT, AT)).as(condition).isOne();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aNullInABatchDoesNotChangeHowTheNextInstantIsStored(Driver driver) throws SQLException {
        Session session = SESSIONS.of(driver).table(driver.isAmong("M") ? "datetime" : "timestamp");
        Binder binder = session.values.binder(INSTANT);
        try (PreparedStatement statement = session.connection.prepareStatement("INSERT INTO t VALUES (?)")) {
            for (Instant instant : Arrays.asList(null, AT, null, AT)) {
                binder.bind(statement, 1, instant);
                statement.addBatch();
            }
            statement.executeBatch();
        }

        assertThat(session.count("v = '2024-11-03 06:30:00'", null, null)).isEqualTo(2);
    }

    @Test
    void h2AsksForACastWhereEitherKindOfColumnCouldBeMeant() throws SQLException {
        Session session = SESSIONS.of(Driver.H2)
                .table("timestamp, w timestamp with time zone")
                .insert(INSTANT, AT);
        session.execute("UPDATE t SET w = '2024-11-03 06:30:00Z'");

        assertThatThrownBy(() -> session.count("datediff(SECOND, v, ?) = 0 AND w IS NOT NULL", INSTANT, AT))
                .hasMessageContaining("cast the parameter");
        assertThat(session.count("v BETWEEN ? AND ? AND w BETWEEN ? AND ? AND coalesce(?, v) = v", INSTANT, AT))
                .isOne();
        assertThat(session.count("v = CAST(? AS TIMESTAMP(9)) AND w = ?::timestamp with time zone", INSTANT, AT))
                .isOne();
    }

    @ParameterizedTest
    @EnumSource(names = {"MARIADB", "MYSQL"})
    void aMariaDbTimestampIsAnInstantOnlyInAUtcSession(Driver driver) throws SQLException {
        try (Session session = driver.open()) {
            session.table("timestamp NULL")
                    .execute("SET time_zone = '+02:00'", "INSERT INTO t VALUES ('2024-11-03 08:30')");

            assertThatThrownBy(() -> session.read(INSTANT)).hasMessageContaining("connectionTimeZone=UTC");
            assertThat(session.execute("SET time_zone = '+00:00'").read(INSTANT))
                    .isEqualTo(AT);
        }
    }

    @ParameterizedTest
    @CsvSource({"MARIADB, false", "MARIADB, true", "MARIADB_BINARY, true", "MYSQL, false", "MYSQL, true"})
    void theAdvisedUrlKeepsInstantsInATimestamp(Driver driver, boolean preserveInstants) throws SQLException {
        String options =
                "connectionTimeZone=UTC&forceConnectionTimeZoneToSession=true&preserveInstants=" + preserveInstants;
        try (Session session = driver.open(url -> Driver.with(url, options))) {
            session.table("timestamp NULL").insert(INSTANT, AT);

            assertThat(session.count("unix_timestamp(v) = " + AT.getEpochSecond(), null, null))
                    .isOne();
            assertThat(session.read(INSTANT)).isEqualTo(AT);
        }
    }

    @Test
    void sqlitesOwnFunctionsAgreeWithTheStoredForms() throws SQLException {
        Session session = SESSIONS.of(Driver.SQLITE).table("timestamp").insert(INSTANT, AT);

        assertThat(session.count("v = datetime(?, 'unixepoch')", type(Scalar.LONG), AT.getEpochSecond()))
                .isOne();
        assertThat(session.count(
                        "unixepoch(v) - unixepoch('2024-11-03') = ?", type(Scalar.DURATION), Duration.ofMinutes(390)))
                .isOne();
        assertThat(session.count("1 + 19 > ? AND ? / 4 = 2.5", type(Scalar.BIG_DECIMAL), new BigDecimal("10.00")))
                .isOne();
    }
}
