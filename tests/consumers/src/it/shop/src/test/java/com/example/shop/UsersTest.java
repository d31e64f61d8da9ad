package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.queries.FixturesQueries;
import com.example.shop.queries.UsersQueries;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.jdbc.test.autoconfigure.JdbcTest;

@JdbcTest
class UsersTest {
    @Autowired
    UsersQueries users;

    @Test
    void findsWhatItInserted() {
        int id = users.insertUser("Ada").get(0);
        assertThat(users.findUser(id)).contains(new UsersQueries.FindUserRow(id, "Ada", null));
    }

    @Test
    void findsWhatAFixtureInserted(@Autowired FixturesQueries fixtures) {
        fixtures.addUser(70, "Grace", "grace@example.com");
        assertThat(users.findUser(70).orElseThrow().email()).isEqualTo("grace@example.com");
    }
}
