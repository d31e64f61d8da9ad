package io.yeshql.build.internal.dialect.mariadb;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.Hosting;
import io.yeshql.build.internal.database.Programs;
import io.yeshql.build.internal.database.ScratchServer;
import io.yeshql.build.internal.database.ServerOptions;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.testcontainers.DockerClientFactory;

/** MariaDB: the server that an option names, else one in a container, else one that is installed. */
public class MariadbHosting implements Hosting.Scratching {

    @Override
    public Optional<DriverArtifact> driver() {
        return Optional.of(new DriverArtifact("jdbc:mariadb:", "org.mariadb.jdbc:mariadb-java-client", "3.5.11"));
    }

    protected Dialect dialect() {
        return Dialect.MARIADB;
    }

    protected String usualImage() {
        return "mariadb:11.8";
    }

    /** The names of its server, the usual one first. */
    protected List<String> programs() {
        return List.of("mariadbd", "mysqld");
    }

    /** Whether a server that prints this version is of this product. Both have a {@code mysqld}. */
    protected boolean owns(String version) {
        return version.contains("MariaDB");
    }

    /** The command that fills an empty data folder, without the options that say where that is. Nobody can log in to it. */
    protected List<String> initialisation(Path program) throws IOException {
        Path folder = program.toRealPath().resolveSibling("");
        List<Path> near = List.of(folder, folder.resolveSibling("bin"), folder.resolveSibling("scripts"));
        Path installer = Programs.find(near, "mariadb-install-db", "mysql_install_db").stream()
                .findFirst()
                .orElseThrow(() -> new SetupException("There is no mariadb-install-db beside " + program + "."));
        return List.of(installer.toString(), "--no-defaults", "--skip-test-db");
    }

    /** The server's options that only this product has. */
    protected List<String> serverOptions() {
        return List.of();
    }

    /** The driver's options for a server of our own, each after an ampersand. */
    protected String urlOptions() {
        return "";
    }

    /** A schema is a database here. */
    @Override
    public void select(Connection connection, String schema) throws SQLException {
        connection.setCatalog(schema);
    }

    @Override
    public String version(ServerOptions options, Downloads downloads) {
        return Scratching.super.version(options, downloads) + " " + options.program() + " " + options.image();
    }

    @Override
    public ScratchServer server(ServerOptions options, Downloads downloads) {
        return server(
                options, downloads, () -> DockerClientFactory.instance().isDockerAvailable(), Programs.usualFolders());
    }

    final ScratchServer server(ServerOptions options, Downloads downloads, BooleanSupplier docker, List<Path> folders) {
        String product = dialect().product();
        Path named = options.program();
        if (named != null) {
            if (!owns(Programs.version(named))) {
                throw new SetupException(
                        words -> words.option("server") + " names " + named + ", which is no " + product
                                + " server. It takes the path of " + programs().get(0) + ".");
            }
            return new InstalledServer(this, named, new ScratchLogin(this, downloads));
        }
        if (docker.getAsBoolean()) {
            return new ContainerServer(
                    Objects.requireNonNullElse(options.image(), usualImage()), new ScratchLogin(this, downloads));
        }
        Path installed = Programs.find(folders, programs().toArray(String[]::new)).stream()
                .filter(program -> owns(Programs.version(program)))
                .findFirst()
                .orElseThrow(() -> new SetupException(words -> "There is no way to start a scratch " + product
                        + ". Start a Docker engine, put " + product + "'s "
                        + programs().get(0) + " on the PATH, name it with "
                        + words.option("server") + ", or give the " + words.option("url")
                        + " of an existing database."));
        return new InstalledServer(this, installed, new ScratchLogin(this, downloads));
    }
}
