package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** MySQL has no RETURNING, which is served through the generated keys of either driver. */
@Tag(Contract.DIRECT)
@EnumSource(value = TestDatabase.class, names = "MYSQL")
class MysqlKeysTest extends Contract {
    private static final String ALL_KEYS = "returnMultiValuesGeneratedIds=true";
    private static final String CONNECTOR_J = "mysql";
    private static final String MARIADB_DRIVER = "mariadb";

    @ParameterizedTest
    @ValueSource(strings = {CONNECTOR_J, MARIADB_DRIVER})
    void theAutoIncrementColumnIsReturned(String driver) {
        Queries keys = through(driver, ALL_KEYS);
        for (String query : List.of("one", "two", "misleadingText")) {
            assertThat(keys.call(query, Map.of())).isEqualTo(ids());
            jdbc.update("DELETE FROM notes");
        }
        assertThat(keys.call("none", Map.of())).isEqualTo(List.of());
        assertThat(keys.call("oneGiven", Map.of())).isEqualTo(List.of(9_000_000L));
    }

    @ParameterizedTest
    @CsvSource({
        "mysql, useAffectedRows=false",
        "mysql, useAffectedRows=true",
        "mysql, useServerPrepStmts=true",
        "mariadb, useAffectedRows=false"
    })
    void anUpsertGivesTheKeyOfTheRowThatItInsertsUpdatesOrLeavesAsItIs(String driver, String option) {
        Queries keys = through(driver, option);
        for (String query : List.of("upsert", "upsertWithSet")) {
            Object key = keys.call(query, Map.of("label", query, "state", "first"));
            keys.call("upsert", Map.of("label", "after " + query, "state", "first"));

            assertThat(key).isEqualTo(jdbc.queryForObject("SELECT id FROM notes WHERE label = ?", Long.class, query));
            assertThat(keys.call(query, Map.of("label", query, "state", "second")))
                    .isEqualTo(key);
            assertThat(keys.call(query, Map.of("label", query, "state", "second")))
                    .isEqualTo(key);
        }
    }

    @Test
    void whatTheDriverWouldGetWrongIsRefusedBeforeItIsSent() {
        Queries keys = through(CONNECTOR_J, ALL_KEYS);
        for (String query :
                List.of("otherColumn", "skipping", "silentUpsert", "upsertOfTwo", "upsertOfAnotherNumber")) {
            assertThatThrownBy(() -> keys.call(query, Map.of()))
                    .isInstanceOf(InvalidDataAccessApiUsageException.class)
                    .hasMessageContaining("MySQL");
        }
        assertThat(ids()).isEmpty();
    }

    @Test
    void keysThatTheDriverGuessesOrLeavesOutAreAnError() {
        Queries keys = through(CONNECTOR_J, ALL_KEYS);
        assertThatThrownBy(() -> through(MARIADB_DRIVER, "").call("two", Map.of()))
                .hasMessageContaining("2 rows were inserted");
        assertThatThrownBy(() -> keys.call("twoGiven", Map.of())).hasMessageContaining("2 rows were inserted");
        assertThatThrownBy(() -> keys.call("selected", Map.of())).hasMessageContaining("3 rows were inserted");
    }

    @Test
    void aUserWhoMayOnlyInsertGetsTheKey() {
        try (InsertOnlyUser user = new InsertOnlyUser(library.scratch(), "notes")) {
            Queries keys = load(user.dataSource());

            assertThat(keys.call("one", Map.of())).isEqualTo(ids());
            assertThatThrownBy(() -> keys.call("otherColumn", Map.of())).hasMessageContaining("AUTO_INCREMENT");
        }
    }

    private List<Long> ids() {
        return jdbc.queryForList("SELECT id FROM notes ORDER BY id", Long.class);
    }

    private Queries through(String driver, String options) {
        String url = library.scratch().url().replace("jdbc:mysql:", "jdbc:" + driver + ":");
        return load(new DriverManagerDataSource(
                Deployment.with(url, "allowPublicKeyRetrieval=true&" + options),
                library.pool().getUsername(),
                library.pool().getPassword()));
    }

    private static Queries load(DataSource dataSource) {
        return new QueryFactory(new NamedParameterJdbcTemplate(dataSource))
                .load(new ClassPathResource("mysql/keys.sql"));
    }
}
