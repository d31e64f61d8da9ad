package io.yeshql.contract;

import io.yeshql.spring.Queries;
import io.yeshql.spring.internal.boot.YeshqlAutoConfiguration;
import io.yeshql.spring.internal.load.Catalog;
import io.yeshql.spring.internal.verify.Verification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.FileSystemUtils;

/** An application with one query file, which has started on a data source and verified its queries. */
record Started(DataSource dataSource, AnnotationConfigApplicationContext context) implements AutoCloseable {

    /** Each property is {@code name=value}. */
    static Started on(DataSource dataSource, String sql, String... properties) {
        try {
            Path folder = Files.createTempDirectory("yeshql-started");
            try {
                Files.writeString(folder.resolve("started.sql"), sql);
                Map<String, Object> settings =
                        new HashMap<>(Map.of("yeshql.locations", folder.toUri().toString()));
                for (String property : properties) {
                    settings.put(property.split("=")[0], property.split("=")[1]);
                }
                var context = new AnnotationConfigApplicationContext();
                context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("test", settings));
                context.registerBean(
                        NamedParameterJdbcTemplate.class, () -> new NamedParameterJdbcTemplate(dataSource));
                context.register(YeshqlAutoConfiguration.class);
                context.refresh();
                return new Started(dataSource, context);
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Object call(String query, Map<String, ?> arguments) {
        return context.getBean(Queries.class).call(query, arguments);
    }

    Object call(String query) {
        return call(query, Map.of());
    }

    Runnable inTransaction(Runnable work) {
        return () -> new TransactionTemplate(new JdbcTransactionManager(dataSource))
                .executeWithoutResult(status -> work.run());
    }

    /** What verification made of each query. */
    Map<String, String> statuses() {
        Verification verification = context.getBean(Verification.class);
        return context.getBean(Catalog.class).files().stream()
                .flatMap(file -> file.bound().queries().stream())
                .collect(Collectors.toMap(
                        each -> each.query().name(),
                        each -> verification.verdictOf(each).status().name()));
    }

    @Override
    public void close() {
        context.close();
    }
}
