package io.yeshql.benchmarks.bulk;

import io.yeshql.InlineQuery;
import io.yeshql.QueryFile;
import io.yeshql.spring.QueryFactory;
import io.yeshql.testing.TestDatabase;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import javax.sql.DataSource;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jdbi.v3.core.statement.Update;
import org.jooq.BatchBindStep;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** YeshQL's bulk method, and the two ways that each peer has: the driver's batch, and a statement of many rows. */
final class Libraries {

    private static final int BATCH = 1000;
    private static final int STATEMENT = 100;

    private Libraries() {}

    @QueryFile
    interface Sales {
        @InlineQuery("-- @bulk\n" + Sale.INSERT + "(:id, :customer, :product, :quantity, :price, :sold)")
        long add(Iterable<Sale> sales);
    }

    interface Mapper {
        /** Without a jdbcType, MyBatis asks the driver for it, which can be a round trip for each row. */
        String ROW = "(#{s.id,jdbcType=BIGINT}, #{s.customer,jdbcType=BIGINT}, #{s.product,jdbcType=VARCHAR},"
                + " #{s.quantity,jdbcType=INTEGER}, #{s.price,jdbcType=NUMERIC}, #{s.sold,jdbcType=TIMESTAMP})";

        @Insert(Sale.INSERT + ROW)
        void add(@Param("s") Sale sale);

        @Insert("<script>" + Sale.INSERT + "<foreach collection='all' item='s' separator=','>" + ROW
                + "</foreach></script>")
        void addAll(@Param("all") List<Sale> sales);
    }

    static Loading yeshql(DataSource pool) {
        return new QueryFactory(new NamedParameterJdbcTemplate(pool)).bind(Sales.class)::add;
    }

    static Loading myBatis(DataSource pool, boolean batch) {
        Configuration configuration = new Configuration(new Environment("sales", new JdbcTransactionFactory(), pool));
        configuration.addMapper(Mapper.class);
        SqlSessionFactory sessions = new SqlSessionFactoryBuilder().build(configuration);
        return sales -> {
            try (SqlSession session = sessions.openSession(batch ? ExecutorType.BATCH : ExecutorType.REUSE)) {
                Mapper mapper = session.getMapper(Mapper.class);
                for (List<Sale> chunk : Sale.chunks(sales, batch ? BATCH : STATEMENT)) {
                    if (batch) {
                        chunk.forEach(mapper::add);
                        session.flushStatements();
                    } else {
                        mapper.addAll(chunk);
                    }
                }
                session.commit();
            }
        };
    }

    static Loading jooq(DataSource pool, TestDatabase database, boolean batch) {
        SQLDialect dialect =
                database == TestDatabase.POSTGRESQL ? SQLDialect.POSTGRES : SQLDialect.valueOf(database.name());
        DSLContext jooq = DSL.using(
                pool, dialect, new Settings().withExecuteLogging(false).withFetchWarnings(false));
        Field<Long> id = DSL.field("id", Long.class);
        Field<Long> customer = DSL.field("customer", Long.class);
        Field<String> product = DSL.field("product", String.class);
        Field<Integer> quantity = DSL.field("quantity", Integer.class);
        Field<BigDecimal> price = DSL.field("price", BigDecimal.class);
        Field<LocalDateTime> sold = DSL.field("sold", LocalDateTime.class);
        return sales -> jooq.transaction(transaction -> {
            for (List<Sale> chunk : Sale.chunks(sales, batch ? BATCH : STATEMENT)) {
                var insert =
                        transaction.dsl().insertInto(DSL.table("sales"), id, customer, product, quantity, price, sold);
                for (Sale s : batch ? chunk.subList(0, 1) : chunk) {
                    insert = insert.values(s.id(), s.customer(), s.product(), s.quantity(), s.price(), s.sold());
                }
                if (batch) {
                    BatchBindStep rows = transaction.dsl().batch(insert);
                    for (Sale s : chunk) {
                        rows = rows.bind(s.id(), s.customer(), s.product(), s.quantity(), s.price(), s.sold());
                    }
                    rows.execute();
                } else {
                    insert.execute();
                }
            }
        });
    }

    /** Values are bound by position, which is faster than by {@code bindMethods} or {@code bindMethodsList}. */
    static Loading jdbi(DataSource pool, boolean batch) {
        Jdbi jdbi = Jdbi.create(pool);
        String row = "(?, ?, ?, ?, ?, ?)";
        return sales -> jdbi.useTransaction(handle -> {
            for (List<Sale> chunk : Sale.chunks(sales, batch ? BATCH : STATEMENT)) {
                if (batch) {
                    try (PreparedBatch rows = handle.prepareBatch(Sale.INSERT + row)) {
                        chunk.forEach(sale -> bind(rows, 0, sale).add());
                        rows.execute();
                    }
                } else {
                    try (Update rows = handle.createUpdate(Sale.INSERT + row + ("," + row).repeat(chunk.size() - 1))) {
                        for (int i = 0; i < chunk.size(); i++) {
                            bind(rows, 6 * i, chunk.get(i));
                        }
                        rows.execute();
                    }
                }
            }
        });
    }

    private static <S extends SqlStatement<S>> S bind(S statement, int first, Sale sale) {
        return statement
                .bind(first, sale.id())
                .bind(first + 1, sale.customer())
                .bind(first + 2, sale.product())
                .bind(first + 3, sale.quantity())
                .bind(first + 4, sale.price())
                .bind(first + 5, sale.sold());
    }
}
