package io.yeshql.build.internal.dialect.mariadb;

import io.yeshql.build.internal.database.ScratchServer;
import io.yeshql.build.internal.database.SetupException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.utility.DockerImageName;

/** MariaDB or MySQL in a container. The official images of both read the same variables. */
final class ContainerServer implements ScratchServer {

    private static final int PORT = 3306;
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final String image;
    private final ScratchLogin login;
    private @Nullable GenericContainer<?> container;

    ContainerServer(String image, ScratchLogin login) {
        this.image = image;
        this.login = login;
    }

    @Override
    public String start(Path folder) throws IOException {
        try {
            GenericContainer<?> started = new GenericContainer<>(DockerImageName.parse(image));
            container = started;
            started.addEnv("MYSQL_ROOT_PASSWORD", login.password());
            started.addEnv("MYSQL_DATABASE", ScratchLogin.DATABASE);
            started.addExposedPort(PORT);
            started.withStartupTimeout(PATIENCE).start();
            return login.await(started.getHost(), started.getMappedPort(PORT), "root", started::isRunning)
                    .orElseThrow(() -> new IllegalStateException("it does not answer"));
        } catch (SetupException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new SetupException(
                    words -> "The container of " + image + " did not start: " + e.getMessage() + "\n"
                            + words.runWithDebugLog() + " to see its log.",
                    e);
        }
    }

    @Override
    public void stop(Path folder) {
        if (container != null) {
            container.stop();
        }
    }
}
