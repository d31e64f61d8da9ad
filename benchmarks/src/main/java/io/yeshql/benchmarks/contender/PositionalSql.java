package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Table;

/** The statements with {@code ?}, for raw JDBC and jOOQ. */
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
}
