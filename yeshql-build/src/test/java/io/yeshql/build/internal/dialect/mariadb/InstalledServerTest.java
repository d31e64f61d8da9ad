package io.yeshql.build.internal.dialect.mariadb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.yeshql.build.internal.database.NoDownloads;
import io.yeshql.build.internal.database.Programs;
import io.yeshql.build.internal.database.Schema;
import io.yeshql.build.internal.database.ScratchDatabase;
import io.yeshql.build.internal.database.ServerOptions;
import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.build.internal.dialect.mysql.MysqlHosting;
import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.TestAbortedException;

class InstalledServerTest {

    @TempDir
    Path resources;

    @ParameterizedTest
    @CsvSource({"mariadb, mariadbd", "mysql, mysqld"})
    void runsTheMigrationsAndLeavesNoProcessOrFolder(String id, String name) throws IOException {
        Dialect dialect = ScratchDatabase.engine(id);
        Files.writeString(
                Files.createDirectories(resources.resolve("db/migration")).resolve("V1__t.sql"), """
                CREATE TABLE t (id INT);
                DELIMITER //
                CREATE FUNCTION two() RETURNS INT BEGIN RETURN 2; END //
                """);
        ServerOptions options = new ServerOptions("", installed(dialect, name), null);
        Schema schema = Schema.of(List.of(), List.of(resources), dialect, Map.of());

        List<String> seen = new ScratchDatabase(dialect, schema, options, new NoDownloads()).use((connection, same) -> {
            try (Statement statement = connection.createStatement();
                    ResultSet row =
                            statement.executeQuery("SELECT count(*) + two(), @@bind_address, @@pid_file FROM t")) {
                row.next();
                Path pid = Path.of(row.getString(3));
                return List.of(
                        row.getString(1),
                        row.getString(2),
                        pid.getParent().toString(),
                        Files.readString(pid).strip());
            }
        });

        assertThat(seen).startsWith("2", "127.0.0.1");
        assertThat(Path.of(seen.get(2))).doesNotExist();
        assertThat(ProcessHandle.of(Long.parseLong(seen.get(3)))).isEmpty();
    }

    @Test
    void withNoServerItNamesEveryWayToOne() {
        assertThatThrownBy(() -> new MariadbHosting()
                        .server(ServerOptions.USUAL, new NoDownloads(), () -> false, List.of(resources)))
                .hasMessageContainingAll("Docker", "mariadbd on the PATH", "<server>", "<url>");
    }

    @Test
    void takesOnlyAServerOfItsOwnProduct() {
        Path mariadbd = installed(Dialect.MARIADB, "mariadbd");
        List<Path> path = List.of(mariadbd.getParent());
        MariadbHosting mysql = new MysqlHosting();

        assertThat(new MariadbHosting().server(ServerOptions.USUAL, new NoDownloads(), () -> false, path))
                .isInstanceOf(InstalledServer.class);
        assertThatThrownBy(() -> mysql.server(ServerOptions.USUAL, new NoDownloads(), () -> false, path))
                .hasMessageContaining("no way to start a scratch MySQL");
        assertThatThrownBy(() -> mysql.server(new ServerOptions("", mariadbd, null), new NoDownloads()))
                .hasMessageContaining("which is no MySQL server");
    }

    private static RuntimeException missing(String reason) {
        return Boolean.parseBoolean(System.getenv("YESHQL_SKIP_NOTHING"))
                ? new IllegalStateException(reason)
                : new TestAbortedException(reason);
    }

    /** On the PATH, or where CI installs MySQL. */
    private static Path installed(Dialect dialect, String name) {
        List<Path> folders = new ArrayList<>(Programs.usualFolders());
        folders.add(Path.of(System.getenv().getOrDefault("YESHQL_SERVERS_HOME", "/opt/yeshql"), "mysql", "bin"));
        MariadbHosting hosting = (MariadbHosting) Vendor.of(dialect).hosting();
        return Programs.find(folders, name).stream()
                .filter(program -> hosting.owns(Programs.version(program)))
                .findFirst()
                .orElseThrow(() -> missing(dialect.product() + "'s " + name + " is not installed"));
    }
}
