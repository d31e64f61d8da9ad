package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;

/** One data source in front of two whose sessions differ. The application starts on the first. */
@ParameterizedClass
@EnumSource(
        value = TestDatabase.class,
        names = {"MARIADB", "MYSQL"})
class RoutingTest {
    private static final Instant AT = Instant.parse("2024-11-03T06:30:00Z");
    private static final String QUERIES = """
            -- name:read :: One Instant
            SELECT stamp FROM events;
            -- name:stream :: Stream Instant
            SELECT stamp FROM events;
            -- name:readPlain :: One Instant
            SELECT plain FROM events;
            -- name:write
            -- :at :: Instant
            UPDATE events SET stamp = :at;
            -- name:writePlain
            -- :at :: Instant
            UPDATE events SET plain = :at;
            -- name:since :: One Long
            -- :at :: Instant
            SELECT count(*) FROM events WHERE stamp >= :at;
            -- name:quoted :: One String?
            SELECT concat('it\\'s ', :what, 'isn\\'t it');
            -- name:backslashes :: One Integer?
            SELECT char_length('\\\\');
            """;

    @Parameter
    TestDatabase kind;

    Scratch first;
    Scratch second;
    Scratch current;
    Started application;

    @BeforeEach
    void start() {
        first = with("SET time_zone = '+00:00'");
        second = with("SET time_zone = '+02:00', sql_mode = 'STRICT_TRANS_TABLES,NO_BACKSLASH_ESCAPES'");
        current = first;
        AbstractRoutingDataSource routing = new AbstractRoutingDataSource() {
            @Override
            protected Object determineCurrentLookupKey() {
                return current;
            }
        };
        routing.setTargetDataSources(Map.of(first, first.pool(), second, second.pool()));
        routing.afterPropertiesSet();
        application = Started.on(routing, QUERIES);
    }

    @AfterEach
    void stop() {
        // Without a server there is none of them.
        if (application != null) {
            application.close();
            first.close();
            second.close();
        }
    }

    @Test
    void aTimestampIsReadOnlyWhereTheSessionIsInUtc() {
        for (int round = 0; round < 2; round++) {
            current = first;
            assertThat(application.call("read")).isEqualTo(AT);
            assertThat(streamed()).isEqualTo(List.of(AT));

            current = second;
            assertThatThrownBy(this::streamed).hasMessageContaining("connectionTimeZone=UTC");
            assertThatThrownBy(() -> application.call("read")).hasMessageContaining("connectionTimeZone=UTC");
        }
    }

    @Test
    void anInstantIsSentToATimestampOnlyWhereTheSessionIsInUtc() {
        Map<String, Instant> later = Map.of("at", AT.plusSeconds(1));
        assertThat(application.call("since", later)).isEqualTo(0L);
        assertThat(application.call("write", later)).isEqualTo(1);
        assertThat(application.call("since", later)).isEqualTo(1L);

        current = second;
        assertThatThrownBy(() -> application.call("write", later))
                .hasMessageContainingAll(":at", "connectionTimeZone=UTC");
        assertThatThrownBy(() -> application.call("since", later)).hasMessageContaining("connectionTimeZone=UTC");
        assertThat(new JdbcTemplate(second.pool())
                        .queryForObject("SELECT UNIX_TIMESTAMP(stamp) FROM events", Long.class))
                .isEqualTo(AT.getEpochSecond());
    }

    @Test
    void aDatetimeHoldsAnInstantInEverySession() {
        for (Scratch target : List.of(first, second)) {
            current = target;
            application.call("writePlain", Map.of("at", AT));
            assertThat(application.call("readPlain")).isEqualTo(AT);
        }
    }

    @Test
    void aSessionIsAskedOnce() {
        JdbcTemplate jdbc = new JdbcTemplate(first.pool());
        Runnable calls = () -> {
            application.call("read");
            application.call("since", Map.of("at", AT));
            application.call("backslashes");
            streamed();
        };
        calls.run();

        long before = selectsOn(jdbc);
        long counting = selectsOn(jdbc) - before;
        calls.run();

        assertThat(selectsOn(jdbc) - before - 2 * counting).isEqualTo(4);
    }

    @Test
    void aTextIsRefusedWhereASessionWouldEndItsStringsElsewhere() {
        assertThat(application.call("quoted", Map.of("what", "so, "))).isEqualTo("it's so, isn't it");
        assertThat(application.call("backslashes")).isEqualTo(1);

        current = second;
        assertThatThrownBy(() -> application.call("quoted", Map.of("what", "so, ")))
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContainingAll("'quoted'", "NO_BACKSLASH_ESCAPES");
        assertThat(application.call("backslashes")).isEqualTo(2);
    }

    private static long selectsOn(JdbcTemplate jdbc) {
        return jdbc.queryForObject("SHOW SESSION STATUS LIKE 'Com_select'", (row, number) -> row.getLong(2));
    }

    private List<?> streamed() {
        return ((Stream<?>) application.call("stream")).toList();
    }

    private Scratch with(String setting) {
        Scratch database = kind.create();
        database.pool().setMaximumPoolSize(1);
        database.pool().setConnectionInitSql(setting);
        return database.execute(
                "CREATE TABLE events (stamp timestamp NOT NULL, plain datetime DEFAULT '2000-01-01' NOT NULL)",
                "INSERT INTO events (stamp) VALUES (FROM_UNIXTIME(" + AT.getEpochSecond() + "))");
    }
}
