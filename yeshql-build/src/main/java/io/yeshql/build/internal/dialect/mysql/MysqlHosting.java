package io.yeshql.build.internal.dialect.mysql;

import io.yeshql.build.internal.dialect.mariadb.MariadbHosting;
import io.yeshql.internal.dialect.Dialect;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** MySQL, where it differs from MariaDB. */
public final class MysqlHosting extends MariadbHosting {

    @Override
    public Optional<DriverArtifact> driver() {
        return Optional.of(new DriverArtifact("jdbc:mysql:", "com.mysql:mysql-connector-j", "26.10.0"));
    }

    @Override
    protected Dialect dialect() {
        return Dialect.MYSQL;
    }

    @Override
    protected String usualImage() {
        return "mysql:8.4";
    }

    @Override
    protected List<String> programs() {
        return List.of("mysqld");
    }

    @Override
    protected boolean owns(String version) {
        return version.contains(" Ver ") && !super.owns(version);
    }

    @Override
    protected List<String> initialisation(Path program) {
        return Stream.concat(Stream.of(program.toString(), "--no-defaults", "--initialize"), serverOptions().stream())
                .toList();
    }

    @Override
    protected List<String> serverOptions() {
        return List.of("--loose-mysqlx=OFF", "--skip-log-bin", "--innodb-doublewrite=OFF");
    }

    @Override
    protected String urlOptions() {
        return "&allowPublicKeyRetrieval=true";
    }
}
