package io.yeshql.build.internal.dialect.h2;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.Hosting;
import io.yeshql.build.internal.database.ScratchServer;
import io.yeshql.build.internal.database.ServerOptions;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** H2, in memory. */
public final class H2Hosting implements Hosting.Scratching {

    @Override
    public Optional<DriverArtifact> driver() {
        return Optional.of(new DriverArtifact("jdbc:h2:", "com.h2database:h2", "2.5.252"));
    }

    @Override
    public ScratchServer server(ServerOptions options, Downloads downloads) {
        return folder -> "jdbc:h2:mem:" + UUID.randomUUID();
    }

    /** Left alone, it would create a database where the URL names a file that does not exist. */
    @Override
    public Map<String, String> existing(String url) {
        return url.startsWith("jdbc:h2:mem:") ? Map.of() : Map.of("IFEXISTS", "TRUE");
    }
}
