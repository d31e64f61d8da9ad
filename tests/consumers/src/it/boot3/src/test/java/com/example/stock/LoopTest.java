package com.example.stock;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.stock.queries.ProductsQueries;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.jdbc.JdbcTest;

@JdbcTest(properties = {"yeshql.repeated-query-threshold=20", "yeshql.fail-on-repeated-query=true"})
class LoopTest {
    @Test
    void aLoopFails(@Autowired ProductsQueries products) {
        assertThatThrownBy(() -> LongStream.rangeClosed(1, 21).forEach(products::find))
                .hasMessageContaining("query 'find' was called more than 20 times in one transaction");
    }
}
