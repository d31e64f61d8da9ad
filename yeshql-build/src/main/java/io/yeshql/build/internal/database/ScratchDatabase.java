package io.yeshql.build.internal.database;

import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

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
        return started((builder, connection, again) -> {
            builder.apply(schema, null, migration -> {});
            schema.select(connection, hosting());
            return work.run(connection, dialect);
        });
    }

    /** Looks at the schema as one migration has left it. */
    public interface Stage {
        /** The migration is nothing at the start, which is the only time that the answer, whether to go on, counts. */
        boolean reached(String migration, Connection connection) throws SQLException;
    }

    /** Builds the schema one migration at a time, from an earlier one or from nothing. */
    public void replay(@Nullable Schema earlier, Stage stage) throws IOException {
        started((builder, connection, again) -> {
            if (earlier != null) {
                builder.apply(earlier, null, migration -> {});
            }
            // Before the first migration there may be no schema to select.
            boolean goOn = earlier == null ? stage.reached("", connection) : visit(stage, "", again);
            if (goOn) {
                builder.apply(schema, earlier, migration -> visit(stage, migration, again));
            }
            return goOn;
        });
    }

    /** On a new connection, since drivers remember what they have learnt of a table. */
    private boolean visit(Stage stage, String migration, Connector again) {
        try (Connection connection = again.connect()) {
            schema.select(connection, hosting());
            return stage.reached(migration, connection);
        } catch (SQLException e) {
            throw failed(e);
        }
    }

    private interface Connector {
        Connection connect() throws SQLException;
    }

    private interface Visit<T> {
        T run(SchemaBuilder builder, Connection connection, Connector again) throws SQLException, IOException;
    }

    private <T> T started(Visit<T> work) throws IOException {
        ScratchServer server = hosting().server(options, downloads);
        try (Workspace workspace = new Workspace()) {
            String url = workspace.start(server);
            Driver driver = Drivers.find(url, downloads);
            Connector connector = () -> driver.connect(url, new Properties());
            Map<String, String> flyway = new HashMap<>(schema.flyway());
            flyway.putAll(hosting().flywaySettings());
            // Opened first, because a database in memory lasts only while there is a connection.
            try (Connection connection = connector.connect()) {
                return work.run(new SchemaBuilder(url, driver, flyway, downloads), connection, connector);
            } catch (SQLException e) {
                throw failed(e);
            }
        }
    }

    private SetupException failed(SQLException failure) {
        return new SetupException("The scratch " + dialect.id() + " database failed: " + failure.getMessage(), failure);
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
