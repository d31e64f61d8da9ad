package io.yeshql.benchmarks.bulk;

import com.zaxxer.hikari.HikariDataSource;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** The contenders on one database. They take turns in shuffled order, each on a table that has just been emptied. */
final class Race implements AutoCloseable {

    static final String BASELINE = "JDBC batch";
    static final String YESHQL = "YeshQL";
    static final String COPY = "hand-written binary COPY";

    private final TestDatabase database;
    private final Scratch scratch;
    private final HikariDataSource rewriting = new HikariDataSource();
    private final Map<String, Loading> contenders = new LinkedHashMap<>();

    Race(TestDatabase database, boolean peers) {
        this.database = database;
        this.scratch = database.create();
        scratch.pool().setMaximumPoolSize(1);
        scratch.execute(Sale.table(database));
        DataSource pool = scratch.pool();
        contenders.put(BASELINE, new ByHand(pool)::batch);
        contenders.put(YESHQL, Libraries.yeshql(pool));
        if (database == TestDatabase.POSTGRESQL) {
            contenders.put(COPY, new ByHand(pool)::copy);
        }
        contenders.put("hand-written multi-row VALUES", new ByHand(pool)::values);
        String option = switch (database) {
            case POSTGRESQL -> "reWriteBatchedInserts";
            case MYSQL, MARIADB -> "rewriteBatchedStatements";
            case H2, SQLITE -> "";
        };
        if (!option.isEmpty()) {
            rewriting.setJdbcUrl(scratch.url());
            rewriting.setUsername(scratch.pool().getUsername());
            rewriting.setPassword(scratch.pool().getPassword());
            rewriting.setMaximumPoolSize(1);
            rewriting.addDataSourceProperty(option, "true");
            contenders.put("JDBC batch, rewritten by the driver", new ByHand(rewriting)::batch);
        }
        for (boolean batch : peers ? List.of(true, false) : List.<Boolean>of()) {
            String way = batch ? ", batch" : ", multi-row VALUES";
            contenders.put("MyBatis" + way, Libraries.myBatis(pool, batch));
            contenders.put("jOOQ" + way, Libraries.jooq(pool, database, batch));
            contenders.put("Jdbi" + way, Libraries.jdbi(pool, batch));
        }
    }

    /** Each contender's milliseconds in each round, after some rounds that are not counted. */
    Map<String, double[]> run(List<Sale> sales, int warmUp, int rounds) throws SQLException {
        Map<String, double[]> millis = new LinkedHashMap<>();
        List<String> order = new ArrayList<>(contenders.keySet());
        order.forEach(name -> millis.put(name, new double[rounds]));
        Random random = new Random(1);
        for (int round = -warmUp; round < rounds; round++) {
            Collections.shuffle(order, random);
            for (String name : order) {
                scratch.execute(database == TestDatabase.SQLITE ? "DELETE FROM sales" : "TRUNCATE TABLE sales");
                // So that none pays for the garbage of the one before.
                System.gc();
                long start = System.nanoTime();
                Objects.requireNonNull(contenders.get(name)).insert(sales);
                Objects.requireNonNull(millis.get(name))[Math.max(round, 0)] = (System.nanoTime() - start) / 1e6;
                if (round == -warmUp) {
                    check(name, sales);
                }
            }
        }
        return millis;
    }

    private void check(String name, List<Sale> sales) {
        Long stored = new JdbcTemplate(scratch.pool())
                .queryForObject(
                        "SELECT SUM(id + customer + LENGTH(product) + quantity + ROUND(price * 100)) FROM sales",
                        Long.class);
        long given = sales.stream()
                .mapToLong(s -> s.id()
                        + s.customer()
                        + s.product().length()
                        + s.quantity()
                        + s.price().unscaledValue().longValue())
                .sum();
        if (stored == null || stored != given) {
            throw new IllegalStateException(name + " did not store the rows on " + database);
        }
    }

    @Override
    public void close() {
        rewriting.close();
        scratch.close();
    }
}
