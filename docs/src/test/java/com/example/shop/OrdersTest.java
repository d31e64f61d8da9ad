package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.shop.queries.OrdersQueries;
import com.example.shop.queries.OrdersQueries.FindOrderRow;
import com.example.shop.queries.OrdersQueries.Status;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.jdbc.core.JdbcTemplate;

@SpringBootTest(properties = "spring.main.banner-mode=off")
class OrdersTest {
    @Test
    void ownTypesAreStoredAsTheManualSays(@Autowired OrdersQueries orders, @Autowired JdbcTemplate jdbc) {
        Instant at = Instant.parse("2026-03-08T07:30:00Z");
        OrderId id = orders.placeOrder(new Money(19, 90), Status.ON_HOLD, at);

        assertThat(orders.findOrder(id)).contains(new FindOrderRow(new Money(19, 90), Status.ON_HOLD, at));
        assertThat(jdbc.queryForObject(
                        "SELECT CONCAT_WS('|', total, status, placed_at) FROM orders WHERE id = ?",
                        String.class,
                        id.value()))
                .isEqualTo("1990|on-hold|2026-03-08 07:30:00");
    }
}
