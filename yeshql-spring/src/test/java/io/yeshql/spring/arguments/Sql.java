package io.yeshql.spring.arguments;

import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryFactory;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** Queries written in a test, bound by a plain factory, which verifies nothing. */
final class Sql {
    private final Queries queries;

    /** One query, with the declarations above its SQL. */
    Sql(DataSource database, String result, String text) {
        byte[] file =
                ("-- @enum Level = LOW | TOP\n-- @enum Rank = LOW '0' | TOP '1'\n-- @row Pair = (n :: Integer, u :: UUID)\n-- name:q :: "
                                + result + "\n" + text)
                        .getBytes(StandardCharsets.UTF_8);
        queries = new QueryFactory(new NamedParameterJdbcTemplate(database)).load(new ByteArrayResource(file) {
            @Override
            public String getFilename() {
                return "test.sql";
            }
        });
    }

    /** A query of integers with the parameter {@code :v}. */
    static Sql ids(DataSource database, String type, String sql) {
        return new Sql(database, "[Integer]", "-- :v :: " + type + "\n" + sql);
    }

    /** A change with the parameter {@code :v}. */
    static Sql change(DataSource database, String type, String sql) {
        return new Sql(database, "rowcount Integer", "-- :v :: " + type + "\n" + sql);
    }

    /** The ids of the rows of t that a condition on {@code :v} finds. */
    static Object where(DataSource database, String type, String condition, Object value) {
        return ids(database, type, "SELECT id FROM t WHERE " + condition + " ORDER BY id")
                .with(value);
    }

    Object with(Object value) {
        return queries.call("q", Collections.singletonMap("v", value));
    }

    Object call(Map<String, ?> arguments) {
        return queries.call("q", arguments);
    }
}
