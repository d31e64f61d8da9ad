package io.yeshql.contract;

import com.zaxxer.hikari.HikariDataSource;
import io.yeshql.contract.arrays.ArrayQueries;
import io.yeshql.contract.library.LibraryApplication;
import io.yeshql.contract.postgresql.PostgresqlQueries;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.Locale;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The application, running on a new database. */
record Library(Scratch scratch, ConfigurableApplicationContext context) implements AutoCloseable {

    static Library start(TestDatabase database) {
        Scratch scratch = database.create();
        try {
            return new Library(
                    scratch, on(database).properties(scratch.bootProperties()).run());
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    /** Everything but the database's address. */
    static SpringApplicationBuilder on(TestDatabase database) {
        SpringApplicationBuilder application = new SpringApplicationBuilder(LibraryApplication.class)
                .registerShutdownHook(false)
                .properties("spring.sql.init.schema-locations=classpath:schema/common.sql,classpath:schema/"
                        + database.name().toLowerCase(Locale.ROOT) + ".sql");
        return switch (database) {
            case POSTGRESQL -> application.sources(ArrayQueries.Scan.class, PostgresqlQueries.Scan.class);
            case H2 -> application.sources(ArrayQueries.Scan.class);
            case MARIADB -> application;
            case SQLITE ->
                application.properties(
                        "spring.datasource.hikari.data-source-properties.foreign_keys=true",
                        "spring.datasource.hikari.data-source-properties.synchronous=off",
                        "spring.datasource.hikari.data-source-properties.busy_timeout=200");
        };
    }

    HikariDataSource pool() {
        return context.getBean(HikariDataSource.class);
    }

    int connectionsInUse() {
        return pool().getHikariPoolMXBean().getActiveConnections();
    }

    @Override
    public void close() {
        context.close();
        scratch.close();
    }
}
