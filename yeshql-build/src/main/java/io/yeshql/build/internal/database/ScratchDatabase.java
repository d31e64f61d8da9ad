package io.yeshql.build.internal.database;

import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** A new database with the project's schema, which lasts for one use. */
public record ScratchDatabase(Dialect dialect, Schema schema, ServerOptions options, Downloads downloads)
        implements SchemaSource {

    /** The dialect that the option {@code database} names. */
    public static Dialect engine(String name) {
        return Dialect.withId(name)
                .filter(dialect -> Vendor.scratchIds().contains(dialect.id()))
                .orElseThrow(() ->
                        new SetupException(words -> words.option("database") + " takes " + choices() + ", not '" + name
                                + "'. For any other, give the " + words.option("url") + " of an existing database."));
    }

    /** What that option takes, for a message. */
    public static String choices() {
        List<String> ids = Vendor.scratchIds();
        return String.join(", ", ids.subList(0, ids.size() - 1)) + " or " + ids.get(ids.size() - 1);
    }

    private Hosting.Scratching hosting() {
        return (Hosting.Scratching) Vendor.of(dialect).hosting();
    }

    @Override
    public <T> T use(Work<T> work) throws IOException {
        ScratchServer server = hosting().server(options, downloads);
        try (Workspace workspace = new Workspace()) {
            return use(workspace.start(server), work);
        }
    }

    private <T> T use(String url, Work<T> work) throws IOException {
        Driver driver = Drivers.find(url, downloads);
        // Opened first, because a database in memory lasts only while there is a connection.
        try (Connection connection = driver.connect(url, new Properties())) {
            schema.apply(url, driver, hosting(), downloads);
            schema.select(connection, hosting());
            return work.run(connection, dialect);
        } catch (SQLException e) {
            throw new SetupException("The scratch " + dialect.id() + " database failed: " + e.getMessage(), e);
        }
    }

    @Override
    public List<String> settings() {
        return List.of(dialect.id(), hosting().version(options, downloads), schema.settings(downloads));
    }

    @Override
    public Optional<List<Path>> files() {
        return Optional.of(schema.files());
    }
}
