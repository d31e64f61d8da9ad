package io.yeshql.maven.internal.database;

import io.yeshql.internal.text.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;

/** A new database with the project's schema, which lasts for one use. */
public record ScratchDatabase(Dialect dialect, Schema schema, String postgresqlVersion, Downloads downloads)
        implements Database {

    private static final String SQLITE_FILE = "scratch.db";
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
        Path folder = Files.createTempDirectory("yeshql");
        // For Ctrl-C. This happens after the shutdown hooks, in one of which PostgreSQL stops and removes its data.
        folder.toFile().deleteOnExit();
        folder.resolve(SQLITE_FILE).toFile().deleteOnExit();
        try {
            if (dialect != Dialect.POSTGRESQL) {
                String place = dialect == Dialect.H2
                        ? "mem:" + UUID.randomUUID()
                        : folder.resolve(SQLITE_FILE) + "?synchronous=OFF";
                return use("jdbc:" + dialect.id() + ":" + place, work);
            }
            try (PostgresqlServer server = new PostgresqlServer(folder.resolve("data"), postgresqlVersion, downloads)) {
                return use(server.url(), work);
            }
        } finally {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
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
