package io.yeshql.contract;

import static org.awaitility.Awaitility.await;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;

/** A PostgreSQL server on loopback that one test class starts, and may therefore kill. */
final class OwnPostgresql implements AutoCloseable {
    private final Path data;
    private EmbeddedPostgres server;

    OwnPostgresql(Path data) throws IOException {
        this.data = data;
        start(0);
    }

    String url() {
        return "jdbc:postgresql://localhost:" + server.getPort() + "/postgres";
    }

    String[] bootProperties() {
        return new String[] {"spring.datasource.url=" + url(), "spring.datasource.username=postgres"};
    }

    /** On connections outside any pool. */
    JdbcTemplate admin() {
        return new JdbcTemplate(server.getPostgresDatabase());
    }

    void terminateConnections() {
        admin().queryForList("SELECT pg_terminate_backend(pid) FROM pg_stat_activity"
                + " WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()");
    }

    /** Every process of the server gets SIGKILL, so it comes back through crash recovery. */
    void killAndRestart() throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        ProcessHandle postmaster = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(pidFile).get(0)))
                .orElseThrow();
        List<ProcessHandle> processes =
                Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList();
        processes.forEach(ProcessHandle::destroyForcibly);
        // A process that nobody has reaped yet counts as alive, but has no command.
        await().until(() ->
                processes.stream().allMatch(each -> each.info().command().isEmpty()));
        Files.delete(pidFile);
        server.close();
        start(server.getPort());
    }

    /** A streaming replica, from a copy of the stopped server: the embedded binaries have no pg_basebackup. */
    OwnPostgresql replicateTo(Path copy) throws IOException {
        server.close();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(data.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        Files.createFile(copy.resolve("standby.signal"));
        Files.writeString(
                copy.resolve("postgresql.auto.conf"),
                "primary_conninfo = 'host=localhost user=postgres port=" + server.getPort() + "'\n",
                StandardOpenOption.APPEND);
        start(server.getPort());
        return new OwnPostgresql(copy);
    }

    private void start(int port) throws IOException {
        server = EmbeddedPostgres.builder()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(1))
                // The library's default, off, acknowledges commits that a kill would lose.
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("unix_socket_directories", "")
                .start();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
