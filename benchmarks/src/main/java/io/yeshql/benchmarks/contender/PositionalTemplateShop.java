package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Rows.Customer;
import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Rows.Product;
import io.yeshql.benchmarks.shop.Rows.Visit;
import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Table;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCallback;

/** The baseline's own code inside the template's thinnest method: the least that anything backed by it can cost. */
record PositionalTemplateShop(JdbcTemplate template) implements Shop {

    @Override
    public Optional<?> find(Table table, long id) {
        return run(PositionalSql.find(table), statement -> HandStatements.find(statement, table, id));
    }

    @Override
    public List<?> range(Table table, long first, long last) {
        return run(PositionalSql.range(table), statement -> HandStatements.range(statement, table, first, last));
    }

    @Override
    public List<Customer> among(List<Long> ids) {
        return run(PositionalSql.among(ids), statement -> HandStatements.among(statement, ids));
    }

    @Override
    public int restock(long id, int quantity, String shelf) {
        return run(PositionalSql.RESTOCK, statement -> HandStatements.restock(statement, id, quantity, shelf));
    }

    @Override
    public void addVisits(List<Visit> visits) {
        run(PositionalSql.ADD_VISIT, statement -> HandStatements.addVisits(statement, visits));
    }

    @Override
    public List<Product> search(Filter filter) {
        return run(PositionalSql.search(filter), statement -> HandStatements.search(statement, filter));
    }

    @Override
    public List<Author> authors(long first, long last) {
        return run(PositionalSql.AUTHORS, statement -> HandStatements.authors(statement, first, last));
    }

    private <T> T run(String sql, PreparedStatementCallback<T> work) {
        return Objects.requireNonNull(template.execute(connection -> connection.prepareStatement(sql), work));
    }
}
