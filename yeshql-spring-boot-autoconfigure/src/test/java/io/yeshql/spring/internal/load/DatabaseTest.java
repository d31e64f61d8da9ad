package io.yeshql.spring.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.spring.Queries;
import io.yeshql.spring.TestApplication;
import io.yeshql.spring.fixture.users.Users;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.CannotGetJdbcConnectionException;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class DatabaseTest {
    private static final String TIMES = """
            -- name:time :: One Instant
            SELECT at FROM times;

            -- name:times :: Stream Instant
            SELECT at FROM times;
            """;

    @TempDir
    Path folder;

    @Test
    void aCallToADatabaseThatWasNeverReachedNamesItsQuery() {
        DataSource absent = new DriverManagerDataSource("jdbc:h2:mem:absent;IFEXISTS=TRUE");
        new TestApplication(folder)
                .file("users.sql", Users.FILE)
                .file("a.sql", "\n-- name:first_name :: One String\nSELECT 'Ada'")
                .runner()
                .withUserConfiguration(Users.Scan.class)
                .withBean(DataSource.class, () -> absent)
                .run(context -> {
                    assertThatThrownBy(() -> context.getBean(Users.class).add(1, "Ada"))
                            .isInstanceOf(CannotGetJdbcConnectionException.class)
                            .hasMessageStartingWith("queries/users.sql:7: query 'add'");
                    assertThatThrownBy(() -> context.getBean(Queries.class).call("first_name", Map.of()))
                            .isInstanceOf(CannotGetJdbcConnectionException.class)
                            .hasMessageStartingWith("queries/a.sql:2: query 'first_name'");
                });
    }

    @Test
    void eachDatabasesSessionZoneIsLearnedForItself() {
        try (Scratch utc = inZone("+00:00");
                Scratch shifted = inZone("+02:00")) {
            new TestApplication(folder)
                    .file("a.sql", "-- @template utc\n\n" + TIMES)
                    .file("b.sql", "-- @template shifted\n\n" + TIMES)
                    .runner()
                    .withBean("utc", NamedParameterJdbcTemplate.class, () -> new NamedParameterJdbcTemplate(utc.pool()))
                    .withBean(
                            "shifted",
                            NamedParameterJdbcTemplate.class,
                            () -> new NamedParameterJdbcTemplate(shifted.pool()))
                    .run(context -> {
                        try (Stream<?> times = (Stream<?>)
                                context.getBean("aQueries", Queries.class).call("times", Map.of())) {
                            assertThat(times.toList()).isEqualTo(List.of(Instant.ofEpochSecond(86400)));
                        }
                        assertThatThrownBy(() -> context.getBean("bQueries", Queries.class)
                                        .call("time", Map.of()))
                                .hasMessageContaining("the session's time zone is not UTC");
                    });
        }
    }

    private static Scratch inZone(String zone) {
        Scratch database = TestDatabase.MARIADB.create();
        database.pool().setConnectionInitSql("SET time_zone = '" + zone + "'");
        return database.execute(
                "CREATE TABLE times (at TIMESTAMP NOT NULL)", "INSERT INTO times VALUES (FROM_UNIXTIME(86400))");
    }
}
