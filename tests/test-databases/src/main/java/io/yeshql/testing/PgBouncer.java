package io.yeshql.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * The installed PgBouncer, in transaction mode, in front of one PostgreSQL database.
 *
 * <pre>{@code
 * try (Scratch database = TestDatabase.POSTGRESQL.create();
 *         PgBouncer bouncer = PgBouncer.inFrontOf(database, 1);
 *         Scratch application = bouncer.client()) {
 *     application.execute("SELECT 1");
 * }
 * }</pre>
 */
public final class PgBouncer implements AutoCloseable {

    private final Scratch database;
    private final Path folder;
    private final Process process;
    private final String url;
    private final Thread stopWithJvm = new Thread(this::stop);

    private PgBouncer(Path program, Scratch database, int poolSize) throws IOException {
        URI server = URI.create(database.url().substring("jdbc:".length()));
        int port = freePort();
        this.database = database;
        this.url = "jdbc:postgresql://127.0.0.1:" + port + server.getPath() + "?prepareThreshold=0";
        this.folder = Files.createTempDirectory("yeshql-pgbouncer");
        Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), settings(server, port, poolSize));
        List<String> command = new ArrayList<>(List.of(program.toString(), settings.toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            // It refuses to run as root, and reads its settings before it changes user.
            command.add(1, "--user=nobody");
        }
        this.process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(stopWithJvm);
    }

    /**
     * Starts it, with at most {@code poolSize} sessions on the server for all its clients. Aborts the test, with the
     * reason, if it is not installed.
     */
    public static PgBouncer inFrontOf(Scratch database, int poolSize) {
        if (!database.url().startsWith("jdbc:postgresql://") || poolSize < 1) {
            throw new IllegalArgumentException("PgBouncer needs a PostgreSQL database, and a pool of at least 1");
        }
        try {
            PgBouncer bouncer = new PgBouncer(program(), database, poolSize);
            bouncer.awaitStart();
            return bouncer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Has {@code prepareThreshold=0}, which transaction mode needs. Any user and password will do. */
    public String url() {
        return url;
    }

    /** A new pool of connections through PgBouncer, as one application has. Closing it leaves the database. */
    public Scratch client() {
        return new Scratch(url, database.pool().getUsername(), database.pool().getPassword(), () -> {});
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(stopWithJvm);
        stop();
    }

    private void stop() {
        process.destroyForcibly().onExit().join();
        try {
            Files.deleteIfExists(folder.resolve("pgbouncer.ini"));
            Files.deleteIfExists(folder.resolve("log"));
            Files.deleteIfExists(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String settings(URI server, int port, int poolSize) {
        String password = database.pool().getPassword();
        return """
                [databases]
                %s = host=%s port=%s user=%s %s
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %s
                unix_socket_dir =
                auth_type = any
                pool_mode = transaction
                default_pool_size = %s
                ignore_startup_parameters = extra_float_digits
                """.formatted(
                        server.getPath().substring(1),
                        server.getHost(),
                        server.getPort() < 0 ? 5432 : server.getPort(),
                        quoted(database.pool().getUsername()),
                        password.isEmpty() ? "" : "password=" + quoted(password),
                        port,
                        poolSize);
    }

    private void awaitStart() throws IOException {
        for (int tries = 0; tries < 3_000 && process.isAlive(); tries++) {
            if (Files.readString(folder.resolve("log")).contains("process up")) {
                return;
            }
            LockSupport.parkNanos(10_000_000);
        }
        String log = Files.readString(folder.resolve("log"));
        close();
        throw new IllegalStateException("PgBouncer did not start:\n" + log);
    }

    private static String quoted(String value) {
        return "'" + value.replace("'", "''") + "'";
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Debian installs it in a folder that only root has on its path. */
    private static Path program() {
        String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
        return Stream.of(folders.split(File.pathSeparator))
                .map(folder -> Path.of(folder, "pgbouncer"))
                .filter(file -> file.isAbsolute() && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() -> Missing.because("This test needs pgbouncer, on the PATH or in /usr/sbin"));
    }
}
