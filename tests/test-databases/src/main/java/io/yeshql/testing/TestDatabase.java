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
    H2,
    SQLITE;

    /** A new, empty database, which closing removes. Aborts the test, with the reason, if there is no server. */
    public Scratch create() {
        String name = "yeshql_" + UUID.randomUUID().toString().replace("-", "");
        return switch (this) {
            case POSTGRESQL -> Server.postgresql().create(name, "", " WITH (FORCE)");
            case MARIADB -> Server.mariadb().create(name, " CHARACTER SET utf8mb4", "");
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

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
