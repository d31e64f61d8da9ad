package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.yeshql.spring.QueryCatalog;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.jdbc.test.autoconfigure.JdbcTest;

@JdbcTest(properties = "yeshql.verify=fail")
class AllQueriesTest {
    @Test
    void fitTheSchema(@Autowired QueryCatalog catalog) {
        assertThat(catalog.files()).isNotEmpty();
    }
}
