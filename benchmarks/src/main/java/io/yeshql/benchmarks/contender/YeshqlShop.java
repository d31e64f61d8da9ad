package io.yeshql.benchmarks.contender;

import io.yeshql.benchmarks.contender.queries.ShopQueries;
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
import org.mybatis.spring.boot.autoconfigure.MybatisAutoConfiguration;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.jdbc.autoconfigure.metrics.DataSourcePoolMetricsAutoConfiguration;
import org.springframework.boot.micrometer.metrics.autoconfigure.logging.logback.LogbackMetricsAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** The generated interface of {@code queries/shop.sql}, as a bean of a Boot application. */
final class YeshqlShop implements Shop {

    private final ConfigurableApplicationContext application;
    private final ShopQueries queries;

    /** Actuator's timers on the pool and its filter on every logger would weigh on the other contenders too. */
    @SpringBootApplication(
            proxyBeanMethods = false,
            exclude = {
                DataSourcePoolMetricsAutoConfiguration.class,
                LogbackMetricsAutoConfiguration.class,
                MybatisAutoConfiguration.class
            })
    static class Application {}

    YeshqlShop(DataSource pool, String... properties) {
        application = new SpringApplicationBuilder(Application.class)
                .initializers(context -> context.getBeanFactory().registerSingleton("dataSource", pool))
                .properties("spring.main.banner-mode=off", "logging.level.root=warn")
                .properties(properties)
                .run();
        queries = application.getBean(ShopQueries.class);
    }

    ConfigurableApplicationContext application() {
        return application;
    }

    @Override
    public Optional<?> find(Table table, long id) {
        return switch (table) {
            case CUSTOMERS -> queries.customer(id);
            case PRODUCTS -> queries.product(id);
            case PURCHASES -> queries.purchase(id);
            case ADDRESSES -> queries.address(id);
            case PARCELS -> queries.parcel(id);
        };
    }

    @Override
    public List<?> range(Table table, long first, long last) {
        return switch (table) {
            case CUSTOMERS -> queries.customers(first, last);
            case PRODUCTS -> queries.products(first, last);
            case PURCHASES -> queries.purchases(first, last);
            case ADDRESSES -> queries.addresses(first, last);
            case PARCELS -> queries.parcels(first, last);
        };
    }

    @Override
    public List<Customer> among(List<Long> ids) {
        return queries.among(ids);
    }

    @Override
    public int restock(long id, int quantity, String shelf) {
        return queries.restock(id, quantity, shelf);
    }

    @Override
    public void addVisits(List<Visit> visits) {
        queries.addVisitBatch(visits);
    }

    @Override
    public List<Product> search(Filter filter) {
        return queries.search(filter.after(), filter.category(), filter.maxPrice(), filter.inStock());
    }

    @Override
    public List<Author> authors(long first, long last) {
        return queries.authors(first, last);
    }

    @Override
    public void close() {
        application.close();
    }
}
