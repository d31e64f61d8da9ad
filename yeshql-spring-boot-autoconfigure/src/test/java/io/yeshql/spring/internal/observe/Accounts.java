package io.yeshql.spring.internal.observe;

import io.yeshql.spring.Queries;
import io.yeshql.spring.TestApplication;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;

/** A table of unique names, whose driver quotes the name that it refuses. */
public final class Accounts {
    private final Queries queries;

    public Accounts(ApplicationContext context) {
        queries = context.getBean("accountsQueries", Queries.class);
        queries.call("create", Map.of());
    }

    public static ApplicationContextRunner application(Path folder) {
        return new TestApplication(folder)
                .file("accounts.sql", """
                        -- @unchecked

                        -- name:create :: ()
                        -- @ddl
                        CREATE TABLE IF NOT EXISTS accounts (name VARCHAR(20) PRIMARY KEY);

                        -- name:add
                        INSERT INTO accounts VALUES (:name);

                        -- name:names :: Stream String
                        SELECT name FROM accounts;
                        """)
                .runner()
                .withConfiguration(AutoConfigurations.of(YeshqlObservabilityAutoConfiguration.class));
    }

    public void add(String name) {
        queries.call("add", Map.of("name", name));
    }

    public Stream<?> names() {
        return (Stream<?>) queries.call("names", Map.of());
    }
}
