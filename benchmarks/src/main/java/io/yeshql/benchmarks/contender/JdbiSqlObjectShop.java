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
import org.jdbi.v3.sqlobject.SqlObjectPlugin;

/** An on-demand SqlObject, which like a query bean is made once and shared. */
final class JdbiSqlObjectShop implements Shop {

    private final JdbiDao dao;

    JdbiSqlObjectShop(DataSource pool) {
        dao = JdbiMapping.create(pool).installPlugin(new SqlObjectPlugin()).onDemand(JdbiDao.class);
    }

    @Override
    public Optional<?> find(Table table, long id) {
        return switch (table) {
            case CUSTOMERS -> dao.customer(id);
            case PRODUCTS -> dao.product(id);
            case PURCHASES -> dao.purchase(id);
            case ADDRESSES -> dao.address(id);
            case PARCELS -> dao.parcel(id);
        };
    }

    @Override
    public List<?> range(Table table, long first, long last) {
        return switch (table) {
            case CUSTOMERS -> dao.customers(first, last);
            case PRODUCTS -> dao.products(first, last);
            case PURCHASES -> dao.purchases(first, last);
            case ADDRESSES -> dao.addresses(first, last);
            case PARCELS -> dao.parcels(first, last);
        };
    }

    @Override
    public List<Customer> among(List<Long> ids) {
        return dao.among(ids);
    }

    @Override
    public int restock(long id, int quantity, String shelf) {
        return dao.restock(id, quantity, shelf);
    }

    @Override
    public void addVisits(List<Visit> visits) {
        dao.addVisits(visits);
    }

    @Override
    public List<Product> search(Filter filter) {
        return dao.search(filter, NamedSql.conditions(filter));
    }

    @Override
    public List<Author> authors(long first, long last) {
        return dao.authors(first, last);
    }
}
