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
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.mybatis.spring.SqlSessionTemplate;
import org.mybatis.spring.transaction.SpringManagedTransactionFactory;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * A mapper over {@code SqlSessionTemplate}, which is what MyBatis's Boot starter injects. Records are filled by the order
 * of the columns, its default; filling them by name, as the others do, is several times slower.
 */
final class MyBatisShop implements Shop {

    private final MyBatisMapper mapper;
    private final SqlSessionTemplate batchSession;
    private final MyBatisMapper batchMapper;
    private final TransactionTemplate transactions;

    MyBatisShop(DataSource pool) {
        Configuration configuration =
                new Configuration(new Environment("shop", new SpringManagedTransactionFactory(), pool));
        configuration.addMapper(MyBatisMapper.class);
        SqlSessionFactory sessions = new SqlSessionFactoryBuilder().build(configuration);
        mapper = new SqlSessionTemplate(sessions).getMapper(MyBatisMapper.class);
        batchSession = new SqlSessionTemplate(sessions, ExecutorType.BATCH);
        batchMapper = batchSession.getMapper(MyBatisMapper.class);
        transactions = new TransactionTemplate(new JdbcTransactionManager(pool));
    }

    @Override
    public Optional<?> find(Table table, long id) {
        return switch (table) {
            case CUSTOMERS -> mapper.customer(id);
            case PRODUCTS -> mapper.product(id);
            case PURCHASES -> mapper.purchase(id);
            case ADDRESSES -> mapper.address(id);
            case PARCELS -> mapper.parcel(id);
        };
    }

    @Override
    public List<?> range(Table table, long first, long last) {
        return switch (table) {
            case CUSTOMERS -> mapper.customers(first, last);
            case PRODUCTS -> mapper.products(first, last);
            case PURCHASES -> mapper.purchases(first, last);
            case ADDRESSES -> mapper.addresses(first, last);
            case PARCELS -> mapper.parcels(first, last);
        };
    }

    @Override
    public List<Customer> among(List<Long> ids) {
        return mapper.among(ids);
    }

    @Override
    public int restock(long id, int quantity, String shelf) {
        return mapper.restock(id, quantity, shelf);
    }

    @Override
    public void addVisits(List<Visit> visits) {
        transactions.executeWithoutResult(status -> {
            int added = 0;
            for (Visit visit : visits) {
                batchMapper.addVisit(visit);
                if (++added % CHUNK == 0) {
                    batchSession.flushStatements();
                }
            }
        });
    }

    @Override
    public List<Product> search(Filter filter) {
        return mapper.search(filter);
    }

    @Override
    public List<Author> authors(long first, long last) {
        return mapper.authors(first, last);
    }
}
