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
import org.springframework.jdbc.core.simple.JdbcClient;

/** Named parameters and {@code query(Class)}. It cannot fold a join, so that one has the baseline's extractor. */
final class JdbcClientShop implements Shop {

    private final JdbcClient client;

    JdbcClientShop(DataSource pool) {
        client = JdbcClient.create(pool);
    }

    @Override
    public Optional<?> find(Table table, long id) {
        return client.sql(NamedSql.find(table))
                .param("id", id)
                .query(table.rowType())
                .optional();
    }

    @Override
    public List<?> range(Table table, long first, long last) {
        return client.sql(NamedSql.range(table))
                .param("first", first)
                .param("last", last)
                .query(table.rowType())
                .list();
    }

    @Override
    public List<Customer> among(List<Long> ids) {
        return client.sql(NamedSql.AMONG)
                .param("ids", ids)
                .query(Customer.class)
                .list();
    }

    @Override
    public int restock(long id, int quantity, String shelf) {
        return client.sql(NamedSql.RESTOCK)
                .param("id", id)
                .param("quantity", quantity)
                .param("shelf", shelf)
                .update();
    }

    @Override
    public void addVisits(List<Visit> visits) {
        throw new UnsupportedOperationException("JdbcClient has no batches");
    }

    @Override
    public List<Product> search(Filter filter) {
        return client.sql(NamedSql.search(filter))
                .param("after", filter.after())
                .param("category", filter.category())
                .param("maxPrice", filter.maxPrice())
                .query(Product.class)
                .list();
    }

    @Override
    public List<Author> authors(long first, long last) {
        return client.sql(NamedSql.AUTHORS)
                .param("first", first)
                .param("last", last)
                .query(HandMapping::authors);
    }
}
