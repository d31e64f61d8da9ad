package io.yeshql.spring.internal.load;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.spring.internal.plan.Planner;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;

/** A template, and what is behind it. */
public final class Database {
    private final String name;
    private final NamedParameterJdbcTemplate template;
    private final Function<Dialect, Planner> planners;
    private volatile @Nullable Reached reached;

    Database(String name, NamedParameterJdbcTemplate template, Function<Dialect, Planner> planners) {
        this.planners = planners;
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
        Reached found = reached;
        if (found == null) {
            found = Objects.requireNonNull(
                    template.getJdbcOperations().execute((ConnectionCallback<Reached>) this::inspect));
            reached = found;
        }
        return found.product();
    }

    /** Empty until the database has been reached. */
    public Optional<Product> known() {
        return Optional.ofNullable(reached).map(Reached::product);
    }

    /** Until the database has been reached, one for the dialect that a build assumes. */
    Planner planner() {
        Reached found = reached;
        return found == null ? planners.apply(Dialect.ASSUMED) : found.planner();
    }

    private Reached inspect(Connection connection) throws SQLException {
        Product product = Product.of(connection);
        return new Reached(product, planners.apply(product.dialect()));
    }

    private record Reached(Product product, Planner planner) {}

    /** What a database and its driver say about themselves. */
    public record Product(
            Dialect dialect, String name, String version, String driver, String driverVersion, boolean transactions) {
        private static Product of(Connection connection) throws SQLException {
            DatabaseMetaData about = connection.getMetaData();
            return new Product(
                    Dialect.of(connection),
                    about.getDatabaseProductName(),
                    about.getDatabaseProductVersion(),
                    about.getDriverName(),
                    about.getDriverVersion(),
                    about.supportsTransactions());
        }
    }
}
