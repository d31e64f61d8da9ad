package io.yeshql.spring.internal.load;

import io.yeshql.internal.text.Dialect;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** A template, and what is behind it. */
public final class Database {
    private final String name;
    private final NamedParameterJdbcTemplate template;
    private volatile @Nullable Product product;

    public Database(String name, NamedParameterJdbcTemplate template) {
        this.name = name;
        this.template = template;
    }

    /** The name of the template's bean. */
    public String name() {
        return name;
    }

    public NamedParameterJdbcTemplate template() {
        return template;
    }

    /** Connects, unless it is already {@link #known}. */
    public Product product() {
        Product found = product;
        if (found == null) {
            found = Objects.requireNonNull(
                    template.getJdbcOperations().execute((ConnectionCallback<Product>) Product::of));
            product = found;
        }
        return found;
    }

    /** Empty until the database has been reached. */
    public Optional<Product> known() {
        return Optional.ofNullable(product);
    }

    /** What a database and its driver say about themselves. */
    public record Product(
            Dialect dialect, String name, String version, String driver, String driverVersion, boolean transactions) {
        private static Product of(Connection connection) throws SQLException {
            DatabaseMetaData about = connection.getMetaData();
            return new Product(
                    Dialect.ofProduct(about.getDatabaseProductName()),
                    about.getDatabaseProductName(),
                    about.getDatabaseProductVersion(),
                    about.getDriverName(),
                    about.getDriverVersion(),
                    about.supportsTransactions());
        }
    }
}
