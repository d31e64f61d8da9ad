package com.example.migrating;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabase;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;

class FromJdbcClientTest {
    private final EmbeddedDatabase database = new EmbeddedDatabaseBuilder()
            .setType(EmbeddedDatabaseType.H2)
            .generateUniqueName(true)
            .build();

    record User(long id, String name) {}

    @QueryFile
    interface Users {
        @InlineQuery("SELECT id, name FROM users WHERE id IN (:ids) ORDER BY id")
        List<User> withIds(List<Long> ids);
    }

    @AfterEach
    void dropDatabase() {
        database.shutdown();
    }

    @Test
    void theSameSqlGivesTheSameRows() {
        JdbcClient client = JdbcClient.create(database);
        client.sql("CREATE TABLE users (id, name) AS VALUES (1, 'Ada'), (2, 'Alan'), (3, 'Grace')")
                .update();
        List<Long> ids = List.of(3L, 1L);

        List<User> before = client.sql("SELECT id, name FROM users WHERE id IN (:ids) ORDER BY id")
                .param("ids", ids)
                .query(User.class)
                .list();
        Users users = new QueryFactory(new NamedParameterJdbcTemplate(database)).bind(Users.class);

        assertThat(users.withIds(ids)).isEqualTo(before).containsExactly(new User(1, "Ada"), new User(3, "Grace"));
        assertThat(users.withIds(List.of())).isEmpty();
    }
}
