package io.yeshql.benchmarks.shop;

import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Rows.Customer;
import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Rows.Product;
import io.yeshql.benchmarks.shop.Rows.Visit;
import java.util.List;
import java.util.Optional;

/** What each contender implements. Every call takes a connection from the pool and gives it back. */
public interface Shop extends AutoCloseable {

    /** How many rows of a batch go to the driver at once, wherever a library lets that be chosen. */
    int CHUNK = 1000;

    Optional<?> find(Table table, long id);

    List<?> range(Table table, long first, long last);

    List<Customer> among(List<Long> ids);

    int restock(long id, int quantity, String shelf);

    /** In one transaction. */
    void addVisits(List<Visit> visits);

    List<Product> search(Filter filter);

    List<Author> authors(long first, long last);

    @Override
    default void close() {}
}
