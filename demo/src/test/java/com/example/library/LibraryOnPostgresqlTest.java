package com.example.library;

import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import org.junit.jupiter.api.AfterAll;
import org.springframework.test.context.ActiveProfiles;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@ActiveProfiles("postgresql")
class LibraryOnPostgresqlTest extends LibraryTest {
    static Scratch database;

    @DynamicPropertySource
    static void pointAtDatabase(DynamicPropertyRegistry properties) {
        database = TestDatabase.POSTGRESQL.create();
        properties.add("LIBRARY_URL", database::url);
        properties.add("LIBRARY_USER", database.pool()::getUsername);
        properties.add("LIBRARY_PASSWORD", database.pool()::getPassword);
    }

    @AfterAll
    static void dropDatabase() {
        database.close();
    }
}
