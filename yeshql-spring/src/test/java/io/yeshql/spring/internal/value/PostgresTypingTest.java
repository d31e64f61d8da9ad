package io.yeshql.spring.internal.value;

import static io.yeshql.spring.internal.value.Session.listOf;
import static io.yeshql.spring.internal.value.Session.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.internal.column.DatabaseType;
import io.yeshql.internal.definition.Scalar;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PostgreSQL must learn each placeholder's type, from us or from the SQL around it. */
class PostgresTypingTest {

    @RegisterExtension
    static final Sessions SESSIONS = new Sessions();

    private static final ValueType STRING = type(Scalar.STRING);

    private static Session postgresql() throws SQLException {
        return SESSIONS.of(Driver.POSTGRESQL);
    }

    @ParameterizedTest
    @EnumSource
    void everyTypeCanBeTestedForNull(Scalar scalar) throws SQLException {
        Session session = postgresql().table(Samples.column(scalar)).insert(type(scalar), Samples.of(scalar));

        for (String test : List.of("? IS NULL", "NOT (? /* why */ is\n not null)", "? ISNULL", "(?) IS NULL")) {
            assertThat(session.count(test + " OR v <> ?", type(scalar), null)).isOne();
            assertThat(session.count(test + " OR v <> ?", type(scalar), Samples.of(scalar)))
                    .isZero();
        }
        try (PreparedStatement statement = session.connection.prepareStatement("SELECT ? IS NULL")) {
            session.values.binder(type(scalar)).bind(statement, 1, null);
            ResultSet row = statement.executeQuery();
            assertThat(row.next() && row.getBoolean(1)).isTrue();
        }
    }

    @Test
    void jsonCanBeTestedForNullAndMatched() throws SQLException {
        Session session = postgresql().table("jsonb").insert(Samples.ADDRESS, Samples.KOELN);

        assertThat(session.count("? IS NOT NULL AND v @> ?", Samples.ADDRESS, Samples.KOELN))
                .isOne();
        assertThat(session.count("? IS NULL OR v @> ?", Samples.ADDRESS, null)).isOne();
    }

    @ParameterizedTest
    @CsvSource({"tone, low", "jsonb, [1]", "uuid, 0a1b2c3d-0000-4000-8000-00000000000f", "integer, 42", "inet, 10.0.0.1"
    })
    void aStringTakesTheTypeOfTheColumnItMeets(String column, String text) throws SQLException {
        Session session = postgresql().execute("DROP TYPE IF EXISTS tone CASCADE", "CREATE TYPE tone AS ENUM ('low')");
        session.table(column).insert(STRING, text);

        assertThat(session.read(STRING)).isEqualTo(text);
        for (String condition : List.of(
                "v = ?", "?=v", "v IN (?, ?)", "? IS NULL OR v = ?", "v = coalesce(?, v)", "v = ?::" + column)) {
            assertThat(session.count(condition, STRING, text)).as(condition).isOne();
        }
        assertThat(session.count("v = ANY(?)", listOf(STRING), List.of(text))).isOne();
        try (PreparedStatement rows = session.prepare(
                "INSERT INTO t (v) VALUES (?), (nullif(NULL, ')')::" + column + ") ,\n(?)", STRING, text)) {
            assertThat(rows.executeUpdate()).isEqualTo(3);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "v LIKE concat('%', ?, '%')",
                "v = concat(lower(v), ?) OR true",
                "to_jsonb(?) = to_jsonb(v)",
                "v = format('%s', ?)",
                "'{}'::jsonb ->> ? IS NULL",
                "v = ? || ''",
                "v = ANY(ARRAY[?])",
                "ARRAY[v] || ? = ARRAY[v, v]",
                "(?, 1) = (v, 1)",
                "json_build_object('k', ?) ->> 'k' = v",
                "v IN (SELECT ?)",
                "v = CASE WHEN true THEN ? END"
            })
    void elsewhereAStringIsText(String condition) throws SQLException {
        assertThat(postgresql().table("text").insert(STRING, "x").count(condition, STRING, "x"))
                .isOne();
    }

    @Test
    void typedArgumentsWorkInArithmeticAndUnnest() throws SQLException {
        Session session = postgresql().table("timestamptz").execute("INSERT INTO t VALUES (now())");

        assertThat(session.count("v > now() - ?", type(Scalar.DURATION), Duration.ofHours(1)))
                .isOne();
        assertThat(session.count("v > ? + 1", type(Scalar.LOCAL_DATE), LocalDate.EPOCH))
                .isOne();
        assertThat(session.count("v > ?::timestamptz - interval '1 day'", type(Scalar.INSTANT), Instant.EPOCH))
                .isOne();
        assertThat(session.count("2 IN (SELECT unnest(?))", listOf(type(Scalar.LONG)), List.of(2L)))
                .isOne();
        assertThat(session.count("2 IN (SELECT unnest(?))", listOf(Samples.ORDER_ID), List.of(new Samples.OrderId(2))))
                .isOne();
    }

    @Test
    void anInstantThatPostgresqlTakesForAnIntervalIsFoundByDescribing() throws SQLException {
        Session session = postgresql();
        try (PreparedStatement statement = session.prepare("SELECT ? - interval '1 day'", type(Scalar.INSTANT), null)) {
            ParameterMetaData described = statement.getParameterMetaData();
            DatabaseType expected =
                    new DatabaseType(described.getParameterType(1), described.getParameterTypeName(1), 0, 0);

            assertThat(session.values.unbindable(type(Scalar.INSTANT), expected).orElseThrow())
                    .contains("interval", "Instant", "cast");
        }
    }

    @ParameterizedTest
    @CsvSource({"iso_8601, true", "sql_standard, false", "postgres_verbose, false"})
    void anotherIntervalStyleIsReadRightlyOrRefused(String style, boolean readable) throws SQLException {
        try (Session session = Driver.POSTGRESQL.open()) {
            session.table("interval")
                    .execute("SET intervalstyle = " + style, "INSERT INTO t VALUES ('-1 day -2 hours')");
            if (readable) {
                assertThat(session.read(type(Scalar.DURATION))).isEqualTo(Duration.ofHours(-26));
            } else {
                assertThatThrownBy(() -> session.read(type(Scalar.DURATION))).isInstanceOf(ValueException.class);
            }
        }
    }
}
