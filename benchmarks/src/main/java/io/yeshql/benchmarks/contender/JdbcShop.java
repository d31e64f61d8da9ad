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
import javax.sql.DataSource;

/** The baseline. It has no layer at all, so it could not even join a Spring transaction. */
record JdbcShop(DataSource pool) implements Shop {

    @Override
    public Optional<?> find(Table table, long id) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.find(table))) {
            statement.setLong(1, id);
            try (ResultSet rows = statement.executeQuery()) {
                return rows.next() ? Optional.of(HandMapping.row(table, rows)) : Optional.empty();
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<?> range(Table table, long first, long last) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.range(table))) {
            statement.setLong(1, first);
            statement.setLong(2, last);
            try (ResultSet rows = statement.executeQuery()) {
                List<Object> all = new ArrayList<>();
                while (rows.next()) {
                    all.add(HandMapping.row(table, rows));
                }
                return all;
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<Customer> among(List<Long> ids) {
        String sql = "SELECT * FROM customers WHERE id IN (?" + ", ?".repeat(ids.size() - 1) + ") ORDER BY id";
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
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
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public int restock(long id, int quantity, String shelf) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.RESTOCK)) {
            statement.setInt(1, quantity);
            statement.setString(2, shelf);
            statement.setLong(3, id);
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The pool rolls back what was not committed, and restores auto-commit. */
    @Override
    public void addVisits(List<Visit> visits) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.ADD_VISIT)) {
            connection.setAutoCommit(false);
            int added = 0;
            for (Visit visit : visits) {
                statement.setLong(1, visit.customerId());
                statement.setString(2, visit.page());
                statement.setInt(3, visit.millis());
                statement.setObject(4, visit.seenAt());
                statement.addBatch();
                if (++added % CHUNK == 0 || added == visits.size()) {
                    statement.executeBatch();
                }
            }
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<Product> search(Filter filter) {
        String sql = "SELECT * FROM products WHERE id > ?"
                + (filter.category() == null ? "" : " AND category = ?")
                + (filter.maxPrice() == null ? "" : " AND price <= ?")
                + (filter.inStock() ? " AND in_stock" : "")
                + " ORDER BY id LIMIT 10";
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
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
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<Author> authors(long first, long last) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.AUTHORS)) {
            statement.setLong(1, first);
            statement.setLong(2, last);
            try (ResultSet rows = statement.executeQuery()) {
                return HandMapping.authors(rows);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
