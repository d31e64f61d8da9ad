package io.yeshql.build.internal.dialect.postgresql;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.Hosting;
import io.yeshql.build.internal.database.ScratchServer;
import io.yeshql.build.internal.database.ServerOptions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;

/** PostgreSQL, whose driver comes with the library that starts it. */
public final class PostgresqlHosting implements Hosting.Scratching {

    private static final String USUAL_VERSION = "18.3.0";

    @Override
    public ScratchServer server(ServerOptions options, Downloads downloads) {
        return new PostgresqlServer(version(options, downloads), downloads);
    }

    @Override
    public String version(ServerOptions options, Downloads downloads) {
        return options.embeddedVersion().isEmpty() ? USUAL_VERSION : options.embeddedVersion();
    }

    /** CREATE INDEX CONCURRENTLY would wait for ever on the transaction that holds Flyway's lock. */
    @Override
    public Map<String, String> flywaySettings() {
        return Map.of("flyway.postgresql.transactional.lock", "false");
    }

    @Override
    public void select(Connection connection, String schema) throws SQLException {
        connection.setSchema(schema);
        try (Statement statement = connection.createStatement()) {
            statement.execute("SELECT set_config('search_path', current_setting('search_path') || ', public', false)");
        }
    }

    /** pgjdbc logs a malformed URL when it is asked whether it accepts it. */
    @Override
    public List<String> indiscreetLoggers() {
        return List.of("org.postgresql");
    }
}
