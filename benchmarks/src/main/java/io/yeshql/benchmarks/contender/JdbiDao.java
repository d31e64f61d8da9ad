package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Address;
import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Rows.Customer;
import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Rows.Parcel;
import io.yeshql.benchmarks.shop.Rows.Product;
import io.yeshql.benchmarks.shop.Rows.Purchase;
import io.yeshql.benchmarks.shop.Rows.Visit;
import io.yeshql.benchmarks.shop.Shop;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindList;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.customizer.Define;
import org.jdbi.v3.sqlobject.statement.BatchChunkSize;
import org.jdbi.v3.sqlobject.statement.SqlBatch;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.jdbi.v3.sqlobject.statement.UseRowReducer;

/** The workloads as a SqlObject. */
public interface JdbiDao {

    @SqlQuery("SELECT * FROM customers " + NamedSql.BY_ID)
    Optional<Customer> customer(long id);

    @SqlQuery("SELECT * FROM products " + NamedSql.BY_ID)
    Optional<Product> product(long id);

    @SqlQuery("SELECT * FROM purchases " + NamedSql.BY_ID)
    Optional<Purchase> purchase(long id);

    @SqlQuery("SELECT * FROM addresses " + NamedSql.BY_ID)
    Optional<Address> address(long id);

    @SqlQuery("SELECT * FROM parcels " + NamedSql.BY_ID)
    Optional<Parcel> parcel(long id);

    @SqlQuery("SELECT * FROM customers " + NamedSql.BY_RANGE)
    List<Customer> customers(long first, long last);

    @SqlQuery("SELECT * FROM products " + NamedSql.BY_RANGE)
    List<Product> products(long first, long last);

    @SqlQuery("SELECT * FROM purchases " + NamedSql.BY_RANGE)
    List<Purchase> purchases(long first, long last);

    @SqlQuery("SELECT * FROM addresses " + NamedSql.BY_RANGE)
    List<Address> addresses(long first, long last);

    @SqlQuery("SELECT * FROM parcels " + NamedSql.BY_RANGE)
    List<Parcel> parcels(long first, long last);

    @SqlQuery(NamedSql.AMONG_FOR_JDBI)
    List<Customer> among(@BindList("ids") List<Long> ids);

    @SqlUpdate(NamedSql.RESTOCK)
    int restock(long id, int quantity, String shelf);

    @SqlBatch(NamedSql.ADD_VISIT)
    @BatchChunkSize(Shop.CHUNK)
    void addVisits(@BindMethods List<Visit> visits);

    @SqlQuery("SELECT * FROM products WHERE id > :after<conditions> ORDER BY id LIMIT 10")
    List<Product> search(@BindMethods Filter filter, @Define("conditions") String conditions);

    @SqlQuery(NamedSql.AUTHORS)
    @UseRowReducer(JdbiMapping.AuthorReducer.class)
    List<Author> authors(long first, long last);
}
