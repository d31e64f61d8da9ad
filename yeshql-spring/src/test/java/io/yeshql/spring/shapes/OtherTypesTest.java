package io.yeshql.spring.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.spring.Queries;
import io.yeshql.testing.TestDatabase;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Currency;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.TypeMismatchDataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;

class OtherTypesTest {
    /** A header's type, a column, a value, and how the column prints it. */
    private record Stored(String type, String column, Object value, String text) {}

    private static List<Stored> samples(TestDatabase kind) throws UnknownHostException {
        String timestamp = kind == TestDatabase.MARIADB || kind == TestDatabase.MYSQL ? "datetime(6)" : "timestamp(6)";
        Instant at = Instant.parse("2024-11-03T06:30:00.123456Z");
        return List.of(
                new Stored("Date", timestamp, Date.from(at), "2024-11-03 06:30:00.123"),
                new Stored("Timestamp", timestamp, Timestamp.from(at), "2024-11-03 06:30:00.123456"),
                new Stored("java.sql.Date", "date", java.sql.Date.valueOf("2024-03-10"), "2024-03-10"),
                new Stored("Time", "time(3)", new Time(Time.valueOf("02:30:00").getTime() + 125), "02:30:00.125"),
                new Stored("Year", "int", Year.of(2024), "2024"),
                new Stored("YearMonth", "char(7)", YearMonth.of(987, 3), "0987-03"),
                new Stored("Byte", "smallint", (byte) -128, "-128"),
                new Stored("URI", "varchar(50)", URI.create("urn:a:b%20c"), "urn:a:b%20c"),
                new Stored("Locale", "varchar(50)", Locale.CANADA_FRENCH, "fr-CA"),
                new Stored("Currency", "char(3)", Currency.getInstance("EUR"), "EUR"),
                new Stored("ZoneId", "varchar(50)", ZoneId.of("Europe/Paris"), "Europe/Paris"),
                new Stored("InetAddress", "varchar(50)", InetAddress.getByName("[::1]"), "0:0:0:0:0:0:0:1"),
                new Stored(
                        "InetAddress",
                        kind == TestDatabase.POSTGRESQL ? "inet" : "varchar(50)",
                        InetAddress.getByName("127.0.0.9"),
                        "127.0.0.9"));
    }

    private static Queries table(Shelf shelf, String declarations, String type, String column) {
        shelf.database().execute("DROP TABLE IF EXISTS t", "CREATE TABLE t (v " + column + ")");
        return shelf.load(declarations
                + "\n-- name:add\n-- :v :: %1$s?\nINSERT INTO t VALUES (:v);\n-- name:all :: [%1$s?]\nSELECT v FROM t;\n-- name:rows :: [(Integer, %1$s?)]\nSELECT 1, v FROM t;\n"
                        .formatted(type)
                + "-- name:find :: One Long\n-- :v :: %s\nSELECT count(*) FROM t WHERE v = :v;\n-- name:text :: One String\nSELECT concat(v, '') FROM t WHERE v IS NOT NULL;"
                        .formatted(type));
    }

    private static void assertRoundTrip(Queries queries, Object value, String text) {
        queries.call("add", Map.of("v", value));
        queries.call("add", Map.of());
        assertThat(queries.call("all", Map.of())).isEqualTo(Arrays.asList(value, null));
        assertThat(((Map<?, ?>) ((List<?>) queries.call("rows", Map.of())).get(0)).get("v"))
                .isEqualTo(value);
        assertThat((String) queries.call("text", Map.of())).isIn(text, text + "000");
    }

    @ParameterizedTest
    @EnumSource
    void eachOfTheJdksTypesHasItsStoredForm(TestDatabase kind) throws UnknownHostException {
        try (Shelf shelf = Shelf.on(kind)) {
            for (Stored sample : samples(kind)) {
                Queries queries = table(shelf, "", sample.type(), sample.column());
                assertRoundTrip(queries, sample.value(), sample.text());
                assertThat(queries.call("find", Map.of("v", sample.value())))
                        .as(sample.type())
                        .isEqualTo(1L);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "Byte, 128",
                "YearMonth, '2024-03-02'",
                "URI, 'a b'",
                "Locale, 'not a tag'",
                "Currency, 'euro'",
                "ZoneId, 'Mars/Base'",
                "InetAddress, 'localhost'",
                "InetAddress, '10.0.0.0/8'",
                "Time, TIME '01:00:00.0001'"
            })
    void whatIsNoValueOfTheTypeIsRefusedWithoutBeingQuoted(String type, String literal) {
        try (Shelf shelf = Shelf.on(TestDatabase.H2)) {
            assertThatThrownBy(() -> shelf.load("-- :: One " + type + "\nSELECT " + literal + " AS v")
                            .call("q", Map.of()))
                    .isInstanceOf(TypeMismatchDataAccessException.class)
                    .hasMessageNotContaining(literal.replace("'", ""))
                    .hasNoCause();
        }
    }

    @Test
    void aMapOfTextsIsAnHstore() {
        try (Shelf shelf = Shelf.on(TestDatabase.POSTGRESQL)) {
            shelf.database().execute("CREATE EXTENSION hstore");
            Map<String, String> map = new HashMap<>(Map.of("a=>\"b, ", "NULL", "", "\\"));
            map.put("none", null);
            assertRoundTrip(
                    table(shelf, "", "(Map String String)", "hstore"),
                    map,
                    "\"\"=>\"\\\\\", \"none\"=>NULL, \"a=>\\\"b, \"=>\"NULL\"");
            assertRoundTrip(table(shelf, "", "(Map String String)", "hstore"), Map.of(), "");
            assertThatThrownBy(() ->
                            table(shelf, "", "(Map String String)", "text").call("add", Map.of("v", map)))
                    .hasMessageContaining("is sent as hstore");
        }
    }

    @Test
    void aRecordIsACompositeWhoseFieldsAreFoundByName() {
        try (Shelf shelf = Shelf.on(TestDatabase.POSTGRESQL)) {
            shelf.database()
                    .execute(
                            "CREATE TYPE spot AS (y int, x int)",
                            "CREATE TYPE address AS (zip_code int, street text, note text, tags text[], spot spot, seen timestamptz)");
            String rows =
                    "-- @row Spot = (x :: Integer, y :: Integer)\n-- @row Address = (street :: String, zipCode :: Integer?, note :: String, tags :: [String], spot :: Spot, seen :: Instant)";
            Map<String, Object> address = new HashMap<>(Map.of(
                    "street",
                    "a \"(b)\", \\",
                    "note",
                    "",
                    "tags",
                    List.of("x,y", "NULL"),
                    "spot",
                    Map.of("x", 1, "y", 2),
                    "seen",
                    Instant.EPOCH));
            address.put("zipCode", null);
            Queries queries = table(shelf, rows, "Address", "address");
            queries.call("add", Map.of("v", address));
            assertThat(queries.call("all", Map.of())).isEqualTo(List.of(address));
            assertThat(queries.call("rows", Map.of())).isEqualTo(List.of(Map.of("column1", 1, "v", address)));
            assertThat(queries.call("find", Map.of("v", address))).isEqualTo(1L);
            assertThat(new JdbcTemplate(shelf.database().pool())
                            .queryForObject("SELECT (v).street || (v).spot FROM t", String.class))
                    .isEqualTo(address.get("street") + "(2,1)");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MARIADB", "MYSQL"})
    void aListOfEnumsIsASet(TestDatabase kind) {
        try (Shelf shelf = Shelf.on(kind)) {
            String flags = "-- @enum Flag = NEW 'new' | RARE 'rare'";
            assertRoundTrip(table(shelf, flags, "[Flag]", "SET('new', 'rare')"), List.of("NEW", "RARE"), "new,rare");
            assertRoundTrip(table(shelf, flags, "[Flag]", "SET('new', 'rare')"), List.of(), "");
            assertThatThrownBy(() -> table(shelf, flags, "[Flag]", "char(9)").call("add", Map.of("v", List.of("NEW"))))
                    .hasMessageContaining("no arrays");
        }
    }
}
