package shop;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

@QueryFile("orders")
public interface Orders {

    record Order(long id, BigDecimal total, Instant placedAt) {}

    List<Order> ordersOf(long customerId);

    int cancel(long id);

    default boolean tryCancel(long id) {
        return cancel(id) == 1;
    }

    @InlineQuery("""
            SELECT count(*) FROM orders
            WHERE placed_at >= :since
            """)
    long countSince(Instant since);
}
