package io.yeshql.build.internal.dialect.mariadb;

import io.yeshql.build.internal.database.Programs;
import io.yeshql.build.internal.database.ScratchServer;
import io.yeshql.build.internal.database.SetupException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An installed MariaDB or MySQL, with none of the machine's settings or data, on the loopback interface. */
final class InstalledServer implements ScratchServer {

    private static final String LOOPBACK = "127.0.0.1";
    private static final String USER = "yeshql";

    private final MariadbHosting hosting;
    private final Path program;
    private final ScratchLogin login;
    private @Nullable Process server;

    InstalledServer(MariadbHosting hosting, Path program, ScratchLogin login) {
        this.hosting = hosting;
        this.program = program;
        this.login = login;
    }

    @Override
    public String start(Path folder) throws IOException {
        Path log = folder.resolve("server.log");
        List<String> common = new ArrayList<>(List.of(
                "--datadir=" + folder.resolve("data"), "--tmpdir=" + folder, "--innodb-flush-log-at-trx-commit=0"));
        // It runs as root only when it is told to.
        if (System.getProperty("user.name").equals("root")) {
            common.add("--user=root");
        }
        Programs.run(
                Stream.concat(hosting.initialisation(program).stream(), common.stream())
                        .toList(),
                log);

        String account = USER + "@'" + LOOPBACK + "'";
        Path setup = Files.write(
                folder.resolve("setup.sql"),
                List.of(
                        "CREATE DATABASE " + ScratchLogin.DATABASE + " CHARACTER SET utf8mb4;",
                        "CREATE USER " + account + " IDENTIFIED BY '" + login.password() + "';",
                        "GRANT ALL ON *.* TO " + account + " WITH GRANT OPTION;"));
        int port = freePort();
        List<String> command = new ArrayList<>(List.of(program.toString(), "--no-defaults"));
        command.addAll(common);
        command.addAll(hosting.serverOptions());
        // The socket's path is taken from the data folder; a whole one may be longer than the system allows.
        command.addAll(List.of(
                "--bind-address=" + LOOPBACK,
                "--port=" + port,
                "--socket=server.sock",
                "--skip-name-resolve",
                "--pid-file=" + folder.resolve("server.pid"),
                "--init-file=" + setup));
        Process started = Programs.start(command, log);
        server = started;
        Optional<String> url = login.await(LOOPBACK, port, USER, started::isAlive);
        if (url.isEmpty()) {
            throw new SetupException(program + " did not start. " + Programs.endOf(log));
        }
        return url.get();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void stop(Path folder) {
        if (server != null) {
            Programs.kill(server);
        }
    }
}
