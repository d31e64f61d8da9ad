package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.queries.UsersQueries;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.jdbc.test.autoconfigure.JdbcTest;
import org.springframework.boot.testcontainers.service.connection.ServiceConnection;
import org.testcontainers.junit.jupiter.Container;
import org.testcontainers.junit.jupiter.Testcontainers;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** Needs Docker, so the build only compiles it. To run it: {@code mvn test -Dtest=UsersOnPostgresqlIT}. */
@JdbcTest
@Testcontainers
class UsersOnPostgresqlIT {
    @Container
    @ServiceConnection
    static PostgreSQLContainer postgres = new PostgreSQLContainer("postgres:15");

    @Test
    void findsWhatItInserted(@Autowired UsersQueries users) {
        assertThat(users.findUser(users.insertUser("Ada").get(0))).isPresent();
    }
}
