package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Rows.Customer;
import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Rows.Product;
import io.yeshql.benchmarks.shop.Rows.Visit;
import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Table;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Jdbi's core API, with a handle for each call. */
final class JdbiFluentShop implements Shop {

    private final Jdbi jdbi;

    JdbiFluentShop(DataSource pool) {
        jdbi = JdbiMapping.create(pool);
    }

    @Override
    public Optional<?> find(Table table, long id) {
        return jdbi.withHandle(handle -> handle.createQuery(NamedSql.find(table))
                .bind("id", id)
                .mapTo(table.rowType())
                .findOne());
    }

    @Override
    public List<?> range(Table table, long first, long last) {
        return jdbi.withHandle(handle -> handle.createQuery(NamedSql.range(table))
                .bind("first", first)
                .bind("last", last)
                .mapTo(table.rowType())
                .list());
    }

    @Override
    public List<Customer> among(List<Long> ids) {
        return jdbi.withHandle(handle -> handle.createQuery(NamedSql.AMONG_FOR_JDBI)
                .bindList("ids", ids)
                .mapTo(Customer.class)
                .list());
    }

    @Override
    public int restock(long id, int quantity, String shelf) {
        return jdbi.withHandle(handle -> handle.createUpdate(NamedSql.RESTOCK)
                .bind("id", id)
                .bind("quantity", quantity)
                .bind("shelf", shelf)
                .execute());
    }

    @Override
    public void addVisits(List<Visit> visits) {
        jdbi.useTransaction(handle -> {
            for (int from = 0; from < visits.size(); from += CHUNK) {
                PreparedBatch batch = handle.prepareBatch(NamedSql.ADD_VISIT);
                for (Visit visit : visits.subList(from, Math.min(from + CHUNK, visits.size()))) {
                    batch.bindMethods(visit).add();
                }
                batch.execute();
            }
        });
    }

    @Override
    public List<Product> search(Filter filter) {
        return jdbi.withHandle(handle -> handle.createQuery(NamedSql.search(filter))
                .bind("after", filter.after())
                .bind("category", filter.category())
                .bind("maxPrice", filter.maxPrice())
                .mapTo(Product.class)
                .list());
    }

    @Override
    public List<Author> authors(long first, long last) {
        return jdbi.withHandle(handle -> handle.createQuery(NamedSql.AUTHORS)
                .bind("first", first)
                .bind("last", last)
                .reduceRows(new JdbiMapping.AuthorReducer())
                .toList());
    }
}
