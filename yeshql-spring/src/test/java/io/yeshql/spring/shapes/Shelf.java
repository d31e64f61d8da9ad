package io.yeshql.spring.shapes;

import io.yeshql.spring.Queries;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.nio.charset.StandardCharsets;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** Authors and books, for queries that a test writes. */
record Shelf(Scratch database) implements AutoCloseable {
    static Shelf on(TestDatabase kind) {
        return new Shelf(
                kind.create()
                        .execute(
                                "CREATE TABLE authors (id int NOT NULL, name varchar(9) NOT NULL)",
                                "CREATE TABLE books (id int NOT NULL, author_id int NOT NULL, title varchar(9) NOT NULL, sold_copies int)",
                                "INSERT INTO authors VALUES (1, 'Ann'), (2, 'Bo'), (3, 'Cy')",
                                "INSERT INTO books VALUES (1, 2, 'b', 5), (2, 1, 'C', NULL), (3, 2, 'a', 5), (4, 1, 'D', 1), (5, 1, 'e', NULL)"));
    }

    <T> T bind(Class<T> type) {
        return factory().bind(type);
    }

    Queries load(String text) {
        return factory().load(new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8)) {
            @Override
            public String getFilename() {
                return "q.sql";
            }
        });
    }

    private QueryFactory factory() {
        return new QueryFactory(new NamedParameterJdbcTemplate(database.pool()));
    }

    @Override
    public void close() {
        database.close();
    }
}
