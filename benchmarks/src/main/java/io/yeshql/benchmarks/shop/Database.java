package io.yeshql.benchmarks.shop;

import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

/** Where the benchmarks run. */
public enum Database {
    H2("H2", TestDatabase.H2),
    POSTGRESQL("PostgreSQL", TestDatabase.POSTGRESQL),
    MARIADB("MariaDB", TestDatabase.MARIADB),
    MYSQL("MySQL", TestDatabase.MYSQL);

    private final String title;
    private final TestDatabase kind;

    Database(String title, TestDatabase kind) {
        this.title = title;
        this.kind = kind;
    }

    public String title() {
        return title;
    }

    /** A new database that holds the shop, with a connection for each thread. */
    public Scratch open(int threads) {
        Scratch scratch = kind.create();
        scratch.pool().setMaximumPoolSize(threads);
        scratch.pool().setMinimumIdle(threads);
        String script = kind.isMysqlFamily() ? "shop-mysql.sql" : "shop.sql";
        new ResourceDatabasePopulator(new ClassPathResource(script)).execute(scratch.pool());
        return scratch;
    }
}
