package io.yeshql.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.JdbcDatabaseContainer;
import org.testcontainers.mariadb.MariaDBContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** A database server, started once for a JVM and stopped with it. */
record Server(String url, String user, String password) {

    private static @Nullable Server postgresql;
    private static @Nullable Server mariadb;

    static synchronized Server postgresql() {
        if (postgresql == null) {
            postgresql = dockerAnswers() ? start(new PostgreSQLContainer("postgres:15")) : embeddedPostgresql();
        }
        return postgresql;
    }

    static synchronized Server mariadb() {
        if (mariadb == null) {
            mariadb = dockerAnswers()
                    ? start(new MariaDBContainer("mariadb:10.11").withUsername("root"))
                    : mariadbFromEnvironment();
        }
        return mariadb;
    }

    Scratch create(String name, String createOptions, String dropOptions) {
        execute("CREATE DATABASE " + name + createOptions);
        String scratchUrl = url.replaceFirst("(//[^/?]+)(/[^?]*)?", "$1/" + name);
        return new Scratch(scratchUrl, user, password, () -> execute("DROP DATABASE " + name + dropOptions));
    }

    void execute(String sql) {
        try (Connection connection = DriverManager.getConnection(url, user, password);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean dockerAnswers() {
        return DockerClientFactory.instance().isDockerAvailable();
    }

    private static Server start(JdbcDatabaseContainer<?> container) {
        container.start();
        return new Server(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static Server embeddedPostgresql() {
        try {
            EmbeddedPostgres server = EmbeddedPostgres.start();
            return new Server("jdbc:postgresql://localhost:" + server.getPort() + "/postgres", "postgres", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Server mariadbFromEnvironment() {
        String url = System.getenv("YESHQL_MARIADB_URL");
        if (url == null) {
            String reason = "MariaDB needs a Docker engine, or a server named in YESHQL_MARIADB_URL";
            if (Boolean.parseBoolean(System.getenv("YESHQL_SKIP_NOTHING"))) {
                throw new IllegalStateException(reason);
            }
            return Assumptions.abort(reason);
        }
        return new Server(
                url,
                System.getenv().getOrDefault("YESHQL_MARIADB_USER", "root"),
                System.getenv().getOrDefault("YESHQL_MARIADB_PASSWORD", ""));
    }
}
