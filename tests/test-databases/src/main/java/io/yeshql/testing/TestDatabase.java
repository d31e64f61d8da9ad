package io.yeshql.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** The first-class databases. Use it with {@code @EnumSource} to run one test against all of them. */
public enum TestDatabase {
    POSTGRESQL,
    MARIADB,
    MYSQL,
    H2,
    SQLITE;

    /** A new, empty database, which closing removes. Aborts the test, with the reason, if there is no server. */
    public Scratch create() {
        String name = newName();
        return switch (this) {
            case POSTGRESQL -> Server.postgresql().create(name, "", " WITH (FORCE)");
            case MARIADB -> Server.mariadb().create(name, " CHARACTER SET utf8mb4", "");
            case MYSQL -> Server.mysql().create(name, " CHARACTER SET utf8mb4", "");
            case H2 -> {
                String url = "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1";
                yield new Scratch(url, "sa", "", () -> new Server(url, "sa", "").execute("SHUTDOWN"));
            }
            case SQLITE -> {
                Path file = Path.of(System.getProperty("java.io.tmpdir"), name + ".db");
                yield new Scratch("jdbc:sqlite:" + file, "", "", () -> delete(file));
            }
        };
    }

    /** Whether it is MariaDB or MySQL, which share most of their SQL. */
    public boolean isMysqlFamily() {
        return this == MARIADB || this == MYSQL;
    }

    /** As {@link #create}, on PostgreSQL, with the extension {@code vector} already created. */
    public static Scratch pgvector() {
        Scratch scratch = Server.pgvector().create(newName(), "", " WITH (FORCE)");
        try {
            // Not through the pool, whose settings a test may still want to change.
            new Server(
                            scratch.url(),
                            scratch.pool().getUsername(),
                            scratch.pool().getPassword())
                    .execute("CREATE EXTENSION IF NOT EXISTS vector");
            return scratch;
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    private static String newName() {
        return "yeshql_" + UUID.randomUUID().toString().replace("-", "");
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
