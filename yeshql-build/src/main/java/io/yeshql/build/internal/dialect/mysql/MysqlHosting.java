package io.yeshql.build.internal.dialect.mysql;

import io.yeshql.build.internal.dialect.mariadb.MariadbHosting;
import java.util.Optional;

/** MySQL. */
public final class MysqlHosting extends MariadbHosting {

    @Override
    public Optional<DriverArtifact> driver() {
        return Optional.of(new DriverArtifact("jdbc:mysql:", "com.mysql:mysql-connector-j", "26.10.0"));
    }
}
