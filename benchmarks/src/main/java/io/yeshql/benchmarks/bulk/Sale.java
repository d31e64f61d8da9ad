package io.yeshql.benchmarks.bulk;

import io.yeshql.testing.TestDatabase;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;

/** One row. The table has no index, so that what is measured is the way of sending. */
public record Sale(long id, long customer, String product, int quantity, BigDecimal price, LocalDateTime sold) {

    static final String COLUMNS = "id, customer, product, quantity, price, sold";
    static final String INSERT = "INSERT INTO sales (" + COLUMNS + ") VALUES ";

    static String table(TestDatabase database) {
        return "CREATE TABLE sales (id BIGINT NOT NULL, customer BIGINT NOT NULL, product VARCHAR(80) NOT NULL,"
                + " quantity INTEGER NOT NULL, price NUMERIC(12, 2) NOT NULL, sold "
                + (database.isMysqlFamily() ? "DATETIME" : "TIMESTAMP") + " NOT NULL)";
    }

    static List<Sale> list(int count) {
        LocalDateTime start = LocalDateTime.of(2024, 6, 1, 8, 0);
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> new Sale(
                        n,
                        n % 2000,
                        "Product number " + n,
                        n % 9,
                        BigDecimal.valueOf(n * 37L % 10_000, 2),
                        start.plusSeconds(n)))
                .toList();
    }

    static List<List<Sale>> chunks(List<Sale> sales, int size) {
        return IntStream.iterate(0, from -> from < sales.size(), from -> from + size)
                .mapToObj(from -> sales.subList(from, Math.min(from + size, sales.size())))
                .toList();
    }
}
