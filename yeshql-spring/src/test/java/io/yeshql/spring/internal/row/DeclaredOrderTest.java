package io.yeshql.spring.internal.row;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** Setters are called by the alphabet and runs come by the fields, so the values have to be put in order. */
class DeclaredOrderTest {
    static class Bean {
        private String zip;
        private long id;
        private String name;
        private String calls = "";

        public void setZip(String value) {
            zip = value;
            calls += "z";
        }

        public void setId(long value) {
            id = value;
            calls += "i";
        }

        public Bean setName(String value) {
            name = value;
            calls += "n";
            return this;
        }
    }

    record Beans(Bean first, List<Bean> rest) {}

    @QueryFile
    interface Rows {
        @InlineQuery("SELECT 'y' AS zip, 1 AS id, 'a' AS name, 'z' AS zip, 2 AS id, 'b' AS name, 3 AS id")
        Beans beans();
    }

    @Test
    void aBeanTakesItsRunInTheOrderOfItsFields() {
        try (Scratch database = TestDatabase.H2.create()) {
            Beans beans = new QueryFactory(new NamedParameterJdbcTemplate(database.pool()))
                    .bind(Rows.class)
                    .beans();

            assertThat(beans.first()).extracting("zip", "id", "name", "calls").containsExactly("y", 1L, "a", "inz");
            assertThat(beans.rest().get(0)).extracting("zip", "id", "name").containsExactly("z", 2L, "b");
        }
    }
}
