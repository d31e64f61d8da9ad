package io.yeshql.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.JdbcDatabaseContainer;
import org.testcontainers.mariadb.MariaDBContainer;
import org.testcontainers.mysql.MySQLContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.testcontainers.utility.DockerImageName;

/** A database server, started once for a JVM and stopped with it. */
record Server(String url, String user, String password) {

    private static @Nullable Server postgresql;
    private static @Nullable Server mariadb;
    private static @Nullable Server mysql;
    private static @Nullable Server pgvector;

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
                    : fromEnvironment("MariaDB", "YESHQL_MARIADB", "root");
        }
        return mariadb;
    }

    static synchronized Server mysql() {
        if (mysql == null) {
            mysql = dockerAnswers()
                    ? start(new MySQLContainer("mysql:9.6").withUsername("root"))
                    : fromEnvironment("MySQL", "YESHQL_MYSQL", "root");
        }
        return mysql;
    }

    static synchronized Server pgvector() {
        if (pgvector == null) {
            DockerImageName image =
                    DockerImageName.parse("pgvector/pgvector:pg18").asCompatibleSubstituteFor("postgres");
            pgvector = dockerAnswers()
                    ? start(new PostgreSQLContainer(image))
                    : fromEnvironment("PostgreSQL with pgvector", "YESHQL_PGVECTOR", "postgres");
        }
        return pgvector;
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

    private static Server fromEnvironment(String product, String prefix, String defaultUser) {
        String url = System.getenv(prefix + "_URL");
        if (url == null || url.isEmpty()) {
            throw Missing.because(product + " needs a Docker engine, or a server named in " + prefix + "_URL");
        }
        return new Server(
                url,
                System.getenv().getOrDefault(prefix + "_USER", defaultUser),
                System.getenv().getOrDefault(prefix + "_PASSWORD", ""));
    }
}
