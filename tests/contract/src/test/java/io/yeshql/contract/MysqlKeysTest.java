package io.yeshql.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** MariaDB's driver, told to report MySQL, takes the path that serves RETURNING through generated keys. */
@EnumSource(value = TestDatabase.class, names = "MARIADB")
class MysqlKeysTest extends Contract {
    private static final String ALL_KEYS = "&returnMultiValuesGeneratedIds=true";

    @Test
    void theAutoIncrementColumnIsReturned() {
        assertThat(call("one", "")).isEqualTo(ids());
        jdbc.update("DELETE FROM notes");
        assertThat(call("two", ALL_KEYS)).isEqualTo(ids());
        assertThat(call("none", "")).isEqualTo(List.of());
        assertThat(call("oneGiven", "")).isEqualTo(List.of(9_000_000L));
    }

    @Test
    void whatTheDriverWouldGetWrongIsRefusedBeforeItIsSent() {
        for (String query : List.of("otherColumn", "skipping")) {
            assertThatThrownBy(() -> call(query, ALL_KEYS))
                    .isInstanceOf(InvalidDataAccessApiUsageException.class)
                    .hasMessageContaining("MySQL");
        }
        assertThat(ids()).isEmpty();
    }

    @Test
    void keysThatTheDriverGuessesOrLeavesOutAreAnError() {
        assertThatThrownBy(() -> call("two", "")).hasMessageContaining("2 rows were inserted");
        assertThatThrownBy(() -> call("twoGiven", ALL_KEYS)).hasMessageContaining("2 rows were inserted");
        assertThatThrownBy(() -> call("selected", ALL_KEYS)).hasMessageContaining("3 rows were inserted");
    }

    private List<Long> ids() {
        return jdbc.queryForList("SELECT id FROM notes ORDER BY id", Long.class);
    }

    private Object call(String query, String options) {
        String url = library.scratch().url();
        var asMysql = new DriverManagerDataSource(
                url + (url.contains("?") ? "&" : "?") + "useMysqlMetadata=true" + options,
                library.pool().getUsername(),
                library.pool().getPassword());
        Queries keys =
                new QueryFactory(new NamedParameterJdbcTemplate(asMysql)).load(new ClassPathResource("mysql/keys.sql"));
        return keys.call(query, Map.of());
    }
}
