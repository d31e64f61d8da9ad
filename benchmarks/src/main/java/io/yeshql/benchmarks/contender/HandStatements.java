package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Rows.Customer;
import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Rows.Product;
import io.yeshql.benchmarks.shop.Rows.Visit;
import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Table;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The statements of {@link PositionalSql}, bound, run and read by hand. */
final class HandStatements {

    private HandStatements() {}

    static Optional<?> find(PreparedStatement statement, Table table, long id) throws SQLException {
        statement.setLong(1, id);
        try (ResultSet rows = statement.executeQuery()) {
            return rows.next() ? Optional.of(HandMapping.row(table, rows)) : Optional.empty();
        }
    }

    static List<?> range(PreparedStatement statement, Table table, long first, long last) throws SQLException {
        statement.setLong(1, first);
        statement.setLong(2, last);
        try (ResultSet rows = statement.executeQuery()) {
            List<Object> all = new ArrayList<>();
            while (rows.next()) {
                all.add(HandMapping.row(table, rows));
            }
            return all;
        }
    }

    static List<Customer> among(PreparedStatement statement, List<Long> ids) throws SQLException {
        for (int i = 0; i < ids.size(); i++) {
            statement.setLong(i + 1, ids.get(i));
        }
        try (ResultSet rows = statement.executeQuery()) {
            List<Customer> customers = new ArrayList<>();
            while (rows.next()) {
                customers.add(HandMapping.customer(rows));
            }
            return customers;
        }
    }

    static int restock(PreparedStatement statement, long id, int quantity, String shelf) throws SQLException {
        statement.setInt(1, quantity);
        statement.setString(2, shelf);
        statement.setLong(3, id);
        return statement.executeUpdate();
    }

    /** The pool rolls back what was not committed, and restores auto-commit. */
    static int addVisits(PreparedStatement statement, List<Visit> visits) throws SQLException {
        Connection connection = statement.getConnection();
        connection.setAutoCommit(false);
        int added = 0;
        for (Visit visit : visits) {
            statement.setLong(1, visit.customerId());
            statement.setString(2, visit.page());
            statement.setInt(3, visit.millis());
            statement.setObject(4, visit.seenAt());
            statement.addBatch();
            if (++added % Shop.CHUNK == 0 || added == visits.size()) {
                statement.executeBatch();
            }
        }
        connection.commit();
        return added;
    }

    static List<Product> search(PreparedStatement statement, Filter filter) throws SQLException {
        int index = 1;
        statement.setLong(index++, filter.after());
        if (filter.category() != null) {
            statement.setInt(index++, filter.category());
        }
        if (filter.maxPrice() != null) {
            statement.setBigDecimal(index, filter.maxPrice());
        }
        try (ResultSet rows = statement.executeQuery()) {
            List<Product> products = new ArrayList<>();
            while (rows.next()) {
                products.add(HandMapping.product(rows));
            }
            return products;
        }
    }

    static List<Author> authors(PreparedStatement statement, long first, long last) throws SQLException {
        statement.setLong(1, first);
        statement.setLong(2, last);
        try (ResultSet rows = statement.executeQuery()) {
            return HandMapping.authors(rows);
        }
    }
}
