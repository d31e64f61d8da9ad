package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.shop.Rows.Author;
import io.yeshql.benchmarks.shop.Rows.Customer;
import io.yeshql.benchmarks.shop.Rows.Filter;
import io.yeshql.benchmarks.shop.Rows.Product;
import io.yeshql.benchmarks.shop.Rows.Visit;
import io.yeshql.benchmarks.shop.Shop;
import io.yeshql.benchmarks.shop.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.dao.support.DataAccessUtils;
import org.springframework.jdbc.core.namedparam.MapSqlParameterSource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The template with hand-written row mappers. */
final class TemplateShop implements Shop {

    private final NamedParameterJdbcTemplate template;
    private final TransactionTemplate transactions;

    TemplateShop(DataSource pool) {
        template = new NamedParameterJdbcTemplate(pool);
        transactions = new TransactionTemplate(new JdbcTransactionManager(pool));
    }

    @Override
    public Optional<?> find(Table table, long id) {
        return DataAccessUtils.optionalResult(
                template.query(NamedSql.find(table), Map.of("id", id), (row, number) -> HandMapping.row(table, row)));
    }

    @Override
    public List<?> range(Table table, long first, long last) {
        return template.query(
                NamedSql.range(table),
                Map.of("first", first, "last", last),
                (row, number) -> HandMapping.row(table, row));
    }

    @Override
    public List<Customer> among(List<Long> ids) {
        return template.query(NamedSql.AMONG, Map.of("ids", ids), (row, number) -> HandMapping.customer(row));
    }

    @Override
    public int restock(long id, int quantity, String shelf) {
        return template.update(NamedSql.RESTOCK, Map.of("id", id, "quantity", quantity, "shelf", shelf));
    }

    @Override
    public void addVisits(List<Visit> visits) {
        transactions.executeWithoutResult(status -> {
            for (int from = 0; from < visits.size(); from += CHUNK) {
                template.batchUpdate(
                        NamedSql.ADD_VISIT,
                        visits.subList(from, Math.min(from + CHUNK, visits.size())).stream()
                                .map(TemplateShop::parametersOf)
                                .toArray(SqlParameterSource[]::new));
            }
        });
    }

    @Override
    public List<Product> search(Filter filter) {
        SqlParameterSource parameters = new MapSqlParameterSource("after", filter.after())
                .addValue("category", filter.category())
                .addValue("maxPrice", filter.maxPrice());
        return template.query(NamedSql.search(filter), parameters, (row, number) -> HandMapping.product(row));
    }

    @Override
    public List<Author> authors(long first, long last) {
        return Objects.requireNonNull(
                template.query(NamedSql.AUTHORS, Map.of("first", first, "last", last), HandMapping::authors));
    }

    private static SqlParameterSource parametersOf(Visit visit) {
        return new MapSqlParameterSource("customerId", visit.customerId())
                .addValue("page", visit.page())
                .addValue("millis", visit.millis())
                .addValue("seenAt", visit.seenAt());
    }
}
