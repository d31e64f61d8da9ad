package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Table;

/** The statements with {@code :name}, for Spring's own classes and Jdbi. */
final class NamedSql {

    static final String BY_ID = "WHERE id = :id";
    static final String BY_RANGE = "WHERE id BETWEEN :first AND :last ORDER BY id";
    private static final String[] FIND = Table.selects(BY_ID);
    private static final String[] RANGE = Table.selects(BY_RANGE);
    static final String AMONG = "SELECT * FROM customers WHERE id IN (:ids) ORDER BY id";
    static final String AMONG_FOR_JDBI = "SELECT * FROM customers WHERE id IN (<ids>) ORDER BY id";
    static final String RESTOCK = "UPDATE stock SET quantity = :quantity, shelf = :shelf WHERE id = :id";
    static final String ADD_VISIT =
            "INSERT INTO visits (customer_id, page, millis, seen_at) VALUES (:customerId, :page, :millis, :seenAt)";
    static final String JOIN =
            "SELECT a.id, a.name, a.born, b.id AS books_id, b.title AS books_title, b.published AS books_published"
                    + " FROM authors a LEFT JOIN books b ON b.author_id = a.id";
    static final String AUTHORS = JOIN + " WHERE a.id BETWEEN :first AND :last ORDER BY a.id, b.id";

    private NamedSql() {}

    static String find(Table table) {
        return FIND[table.ordinal()];
    }

    static String range(Table table) {
        return RANGE[table.ordinal()];
    }

    static String search(Filter filter) {
        return "SELECT * FROM products WHERE id > :after" + conditions(filter) + " ORDER BY id LIMIT 10";
    }

    static String conditions(Filter filter) {
        return (filter.category() == null ? "" : " AND category = :category")
                + (filter.maxPrice() == null ? "" : " AND price <= :maxPrice")
                + (filter.inStock() ? " AND in_stock" : "");
    }
}
