package io.yeshql.build.internal.dialect.mariadb;

import io.yeshql.build.internal.database.Hosting;
import java.util.Optional;

/** MariaDB. */
public class MariadbHosting implements Hosting {

    @Override
    public Optional<DriverArtifact> driver() {
        return Optional.of(new DriverArtifact("jdbc:mariadb:", "org.mariadb.jdbc:mariadb-java-client", "3.5.11"));
    }
}
