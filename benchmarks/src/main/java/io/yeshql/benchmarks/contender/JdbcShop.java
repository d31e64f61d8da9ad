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
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;

/**
 * The baseline. It has no layer at all, so it could not even join a Spring transaction. Each method repeats the opening
 * and closing, since a shared one would need a callback.
 */
record JdbcShop(DataSource pool) implements Shop {

    @Override
    public Optional<?> find(Table table, long id) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.find(table))) {
            return HandStatements.find(statement, table, id);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<?> range(Table table, long first, long last) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.range(table))) {
            return HandStatements.range(statement, table, first, last);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<Customer> among(List<Long> ids) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.among(ids))) {
            return HandStatements.among(statement, ids);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public int restock(long id, int quantity, String shelf) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.RESTOCK)) {
            return HandStatements.restock(statement, id, quantity, shelf);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void addVisits(List<Visit> visits) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.ADD_VISIT)) {
            HandStatements.addVisits(statement, visits);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<Product> search(Filter filter) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.search(filter))) {
            return HandStatements.search(statement, filter);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public List<Author> authors(long first, long last) {
        try (Connection connection = pool.getConnection();
                PreparedStatement statement = connection.prepareStatement(PositionalSql.AUTHORS)) {
            return HandStatements.authors(statement, first, last);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
