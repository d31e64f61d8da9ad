package io.yeshql.contract;

import com.zaxxer.hikari.HikariDataSource;
import io.yeshql.contract.arrays.ArrayQueries;
import io.yeshql.contract.library.LibraryApplication;
import io.yeshql.contract.postgresql.PostgresqlQueries;
import io.yeshql.testing.PgBouncer;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.util.Locale;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * The application, running on a new database.
 *
 * @param scratch reaches the database straight, whichever way the application does
 * @param deployment null where the application does so too
 */
record Library(Scratch scratch, ConfigurableApplicationContext context, Deployment deployment, PgBouncer bouncer)
        implements AutoCloseable {

    static Library start(TestDatabase database) {
        return start(database, null);
    }

    static Library start(TestDatabase database, Deployment deployment) {
        Scratch scratch = database.create();
        PgBouncer bouncer = null;
        try {
            String url = deployment == null ? scratch.url() : deployment.url(scratch.url());
            if (deployment == Deployment.PGBOUNCER) {
                bouncer = PgBouncer.inFrontOf(scratch, 4);
                url = bouncer.url();
            }
            var context = on(database).properties(scratch.bootProperties()).run("--spring.datasource.url=" + url);
            return new Library(scratch, context, deployment, bouncer);
        } catch (RuntimeException e) {
            new Library(scratch, null, deployment, bouncer).close();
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
            case MARIADB, MYSQL -> application;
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
        if (context != null) {
            context.close();
        }
        if (bouncer != null) {
            bouncer.close();
        }
        scratch.close();
    }
}
