package io.yeshql.build.internal.dialect.sqlite;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.Hosting;
import io.yeshql.build.internal.database.ScratchServer;
import io.yeshql.build.internal.database.ServerOptions;
import java.util.Map;
import java.util.Optional;

/** SQLite, in a temporary file. */
public final class SqliteHosting implements Hosting.Scratching {

    @Override
    public Optional<DriverArtifact> driver() {
        return Optional.of(new DriverArtifact("jdbc:sqlite:", "org.xerial:sqlite-jdbc", "3.53.4.0"));
    }

    @Override
    public ScratchServer server(ServerOptions options, Downloads downloads) {
        return folder -> "jdbc:sqlite:" + folder.resolve("scratch.db") + "?synchronous=OFF";
    }

    /** Read-only. Left alone, it would create a database where the URL names a file that does not exist. */
    @Override
    public Map<String, String> existing(String url) {
        return Map.of("open_mode", "1");
    }
}
