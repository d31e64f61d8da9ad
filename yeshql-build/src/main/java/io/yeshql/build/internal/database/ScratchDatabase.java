package io.yeshql.build.internal.database;

import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;

/** A new database with the project's schema, which lasts for one use. */
public record ScratchDatabase(Dialect dialect, Schema schema, String postgresqlVersion, Downloads downloads)
        implements SchemaSource {

    private static final List<Dialect> ENGINES = List.of(Dialect.POSTGRESQL, Dialect.H2, Dialect.SQLITE);

    /** The dialect that {@code <database>} names. */
    public static Dialect engine(String name) {
        return ENGINES.stream()
                .filter(engine -> engine.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new SetupException("<database> takes postgresql, h2 or sqlite, not '" + name
                        + "'. For any other, give the <url> of an existing database."));
    }

    @Override
    public <T> T use(Work<T> work) throws IOException {
        if (dialect == Dialect.H2) {
            return use("jdbc:h2:mem:" + UUID.randomUUID(), work);
        }
        if (dialect == Dialect.SQLITE) {
            try (Workspace workspace = new Workspace()) {
                return use("jdbc:sqlite:" + workspace.file("scratch.db") + "?synchronous=OFF", work);
            }
        }
        PostgresqlServer server = new PostgresqlServer(postgresqlVersion, downloads);
        try (Workspace workspace = new Workspace()) {
            return use(workspace.start(server), work);
        }
    }

    private <T> T use(String url, Work<T> work) throws IOException {
        Driver driver = Drivers.find(url, downloads);
        // Opened first, because H2 keeps a database in memory only while there is a connection.
        try (Connection connection = driver.connect(url, new Properties())) {
            schema.apply(url, driver.getClass().getClassLoader());
            schema.select(connection, dialect);
            return work.run(connection, dialect);
        } catch (SQLException e) {
            throw new SetupException("The scratch " + dialect.id() + " database failed: " + e.getMessage(), e);
        }
    }

    @Override
    public List<String> settings() {
        String version = dialect == Dialect.POSTGRESQL
                ? postgresqlVersion
                : Drivers.version("jdbc:" + dialect.id() + ":", downloads);
        return List.of(dialect.id(), version, schema.flyway().toString());
    }

    @Override
    public Optional<List<Path>> files() {
        return Optional.of(schema.sources());
    }
}
