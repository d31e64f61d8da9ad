package io.yeshql.spring.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

class PlacesTest {
    private static final String FILE = """
            -- @enum State = OPEN | SHUT

            -- name:add
            -- :at :: Instant
            INSERT INTO doors (id, state, seen) VALUES (:id, :state, :at);

            -- name:count :: One Long
            -- :state :: State?
            -- :at :: Instant?
            -- :ids :: [String]
            SELECT count(*) FROM doors
            WHERE (:state IS NULL OR state = :state)
            AND (:at IS NULL OR seen BETWEEN :at AND :at)
            AND id IN (:ids) -- @if :ids
            """;

    @ParameterizedTest
    @EnumSource
    void eachPlaceholderIsBoundForWhereItStands(TestDatabase kind) {
        try (Scratch database = kind.create()) {
            if (kind == TestDatabase.POSTGRESQL) {
                database.execute("CREATE TYPE state AS ENUM ('OPEN', 'SHUT')");
            }
            String state = kind == TestDatabase.POSTGRESQL ? "state" : "varchar(4)";
            String time = kind.isMysqlFamily() ? "datetime" : "timestamp";
            database.execute("CREATE TABLE doors (id integer, state " + state + ", seen " + time + ")");
            Queries queries = new QueryFactory(new NamedParameterJdbcTemplate(database.pool()))
                    .load(new ByteArrayResource(FILE.getBytes(StandardCharsets.UTF_8)) {
                        @Override
                        public String getFilename() {
                            return "doors.sql";
                        }
                    });
            Instant at = Instant.parse("2024-11-03T06:30:00Z");

            queries.call("add", Map.of("id", "7", "state", "OPEN", "at", at));

            assertThat(queries.call("count", Map.of("state", "OPEN", "at", at, "ids", List.of("7", "8"))))
                    .isEqualTo(1L);
        }
    }
}
