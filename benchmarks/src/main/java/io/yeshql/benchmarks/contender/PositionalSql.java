package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Table;
import java.util.List;

/** The statements with {@code ?}, for raw JDBC, the plain template and jOOQ. */
final class PositionalSql {

    private static final String[] FIND = Table.selects("WHERE id = ?");
    private static final String[] RANGE = Table.selects("WHERE id BETWEEN ? AND ? ORDER BY id");
    static final String RESTOCK = "UPDATE stock SET quantity = ?, shelf = ? WHERE id = ?";
    static final String ADD_VISIT = "INSERT INTO visits (customer_id, page, millis, seen_at) VALUES (?, ?, ?, ?)";
    static final String AUTHORS = NamedSql.JOIN + " WHERE a.id BETWEEN ? AND ? ORDER BY a.id, b.id";

    private PositionalSql() {}

    static String find(Table table) {
        return FIND[table.ordinal()];
    }

    static String range(Table table) {
        return RANGE[table.ordinal()];
    }

    static String among(List<Long> ids) {
        return "SELECT * FROM customers WHERE id IN (?" + ", ?".repeat(ids.size() - 1) + ") ORDER BY id";
    }

    static String search(Filter filter) {
        return "SELECT * FROM products WHERE id > ?"
                + (filter.category() == null ? "" : " AND category = ?")
                + (filter.maxPrice() == null ? "" : " AND price <= ?")
                + (filter.inStock() ? " AND in_stock" : "")
                + " ORDER BY id LIMIT 10";
    }
}
