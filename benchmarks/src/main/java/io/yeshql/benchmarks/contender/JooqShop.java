package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Rows.Book;
import io.yeshql.benchmarks.shop.Rows.Customer;
import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Rows.Product;
import io.yeshql.benchmarks.shop.Rows.Visit;
import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Table;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jooq.BatchBindStep;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.jooq.tools.jdbc.JDBCUtils;

/** Plain SQL and its templates, without generated tables. Logging and the fetching of warnings are off, for speed. */
final class JooqShop implements Shop {

    private final DSLContext jooq;

    JooqShop(DataSource pool) {
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
        jooq = DSL.using(
                pool, dialectOf(pool), new Settings().withExecuteLogging(false).withFetchWarnings(false));
    }

    @Override
    public Optional<?> find(Table table, long id) {
        return jooq.resultQuery(PositionalSql.find(table), id).fetchOptionalInto(table.rowType());
    }

    @Override
    public List<?> range(Table table, long first, long last) {
        return jooq.resultQuery(PositionalSql.range(table), first, last).fetchInto(table.rowType());
    }

    @Override
    public List<Customer> among(List<Long> ids) {
        return jooq.resultQuery(
                        "SELECT * FROM customers WHERE id IN ({0}) ORDER BY id",
                        DSL.list(ids.stream().map(DSL::val).toList()))
                .fetchInto(Customer.class);
    }

    @Override
    public int restock(long id, int quantity, String shelf) {
        return jooq.execute(PositionalSql.RESTOCK, quantity, shelf, id);
    }

    @Override
    public void addVisits(List<Visit> visits) {
        jooq.transaction(transaction -> {
            for (int from = 0; from < visits.size(); from += CHUNK) {
                BatchBindStep batch = transaction.dsl().batch(PositionalSql.ADD_VISIT);
                for (Visit visit : visits.subList(from, Math.min(from + CHUNK, visits.size()))) {
                    batch = batch.bind(visit.customerId(), visit.page(), visit.millis(), visit.seenAt());
                }
                batch.execute();
            }
        });
    }

    @Override
    public List<Product> search(Filter filter) {
        Condition where = DSL.condition("id > ?", filter.after());
        if (filter.category() != null) {
            where = where.and("category = ?", filter.category());
        }
        if (filter.maxPrice() != null) {
            where = where.and("price <= ?", filter.maxPrice());
        }
        if (filter.inStock()) {
            where = where.and("in_stock");
        }
        return jooq.resultQuery("SELECT * FROM products WHERE {0} ORDER BY id LIMIT 10", where)
                .fetchInto(Product.class);
    }

    @Override
    public List<Author> authors(long first, long last) {
        return jooq.resultQuery(PositionalSql.AUTHORS, first, last).fetchGroups(0).values().stream()
                .map(JooqShop::author)
                .toList();
    }

    private static Author author(List<Record> rows) {
        List<Book> books = new ArrayList<>();
        for (Record row : rows) {
            if (row.get(3) != null) {
                books.add(new Book((Long) row.get(3), (String) row.get(4), (Integer) row.get(5)));
            }
        }
        Record first = rows.get(0);
        return new Author((Long) first.get(0), (String) first.get(1), (Integer) first.get(2), books);
    }

    private static SQLDialect dialectOf(DataSource pool) {
        try (Connection connection = pool.getConnection()) {
            return JDBCUtils.dialect(connection);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
