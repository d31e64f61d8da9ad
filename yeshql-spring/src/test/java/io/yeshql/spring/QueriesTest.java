package io.yeshql.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

class QueriesTest {
    final Scratch database = TestDatabase.H2
            .create()
            .execute(
                    "CREATE TABLE items (id BIGINT PRIMARY KEY, name VARCHAR(20), state VARCHAR(20))",
                    "INSERT INTO items VALUES (1, 'pen', 'on-hold'), (2, NULL, 'ACTIVE')");
    final QueryFactory factory = new QueryFactory(new NamedParameterJdbcTemplate(database.pool()));
    final Queries queries = load("""
            -- @enum State = ACTIVE | ON_HOLD 'on-hold'
            -- @row Key = (id :: Long, state :: State)

            -- name:find_items :: [(String?, Long, State)]
            -- :from :: Long
            -- :state :: State?
            SELECT name, id, state FROM items WHERE id >= :from
            AND state = :state -- @if :state
            ORDER BY id;

            -- name:among :: [Long]
            -- :keys :: [Key]
            SELECT id FROM items WHERE (id, state) IN (:keys);

            -- name:small :: One Short
            -- :n :: Short
            SELECT CAST(:n AS SMALLINT);
            """);

    @AfterEach
    void dropDatabase() {
        database.close();
    }

    @Test
    void tuplesComeAsMapsInTheOrderOfTheirColumns() {
        assertThat(queries.call("find_items", Map.of("from", 1L)))
                .hasToString("[{name=pen, id=1, state=ON_HOLD}, {name=null, id=2, state=ACTIVE}]");
    }

    @Test
    void aWholeNumberFitsAnyWholeTypeThatHoldsIt() {
        assertThat(queries.call("findItems", Map.of("from", 1, "state", "ON_HOLD")))
                .hasToString("[{name=pen, id=1, state=ON_HOLD}]");
        assertThat(queries.call("small", Map.of("n", 5L))).isEqualTo((short) 5);
        assertRefused("small", Map.of("n", 70_000), ":n is out of the range of Short");
    }

    @Test
    void rowsArePassedAsMaps() {
        var keys = List.of(Map.of("id", 1, "state", "ON_HOLD"), Map.of("id", 2, "state", "ON_HOLD"));
        assertThat(queries.call("among", Map.of("keys", keys))).isEqualTo(List.of(1L));
    }

    @Test
    void argumentsAreCheckedAgainstTheHeader() {
        assertRefused("findItem", Map.of(), "did you mean 'findItems'?");
        assertRefused("findItems", Map.of(), "queries.sql:4: query 'find_items': there is no argument for :from");
        assertRefused("findItems", Map.of("from", 1, "stat", "secret"), "no parameter :stat; did you mean 'state'?");
        assertRefused(
                "findItems",
                Map.of("from", "secret"),
                ":from has the type Long, but the argument is a java.lang.String");
        assertRefused(
                "findItems",
                Map.of("from", 1, "state", "secret"),
                "not a constant of State, which has ACTIVE, ON_HOLD");
        assertRefused("findItems", Collections.singletonMap("from", null), ":from is null");
    }

    @Test
    void aFileWithMistakesIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> load("-- name:a :: Strng\nSELECT 1"))
                .withMessageContaining("queries.sql:1:14");
    }

    @Test
    void theFactoryBindsAnInterfaceThatIsNotPublic() {
        assertThat(factory.bind(Items.class).nameOr(2, "none")).isEqualTo("none");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> factory.bind(Runnable.class))
                .withMessageContaining("@QueryFile");
    }

    private void assertRefused(String query, Map<String, ?> arguments, String message) {
        assertThatThrownBy(() -> queries.call(query, arguments))
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("secret");
    }

    private Queries load(String text) {
        return factory.load(new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8)));
    }

    @QueryFile
    interface Items {
        @InlineQuery("SELECT name FROM items WHERE id = :id")
        Optional<String> name(long id);

        default String nameOr(long id, String other) {
            return name(id).orElse(other);
        }
    }
}
