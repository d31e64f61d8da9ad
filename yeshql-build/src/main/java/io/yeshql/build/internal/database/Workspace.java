package io.yeshql.build.internal.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A temporary folder, and the server that runs in it. Both go when it is closed, or when the build is interrupted. The
 * build goes on while the JVM shuts down, so both threads come here, and each waits for the other to finish.
 */
public final class Workspace implements AutoCloseable {

    private final Thread onInterrupt = new Thread(this::remove);
    private final Path folder;
    private @Nullable ScratchServer server;

    public Workspace() throws IOException {
        folder = Files.createTempDirectory("yeshql");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    public Path folder() {
        return folder;
    }

    /** Gives its URL. */
    synchronized String start(ScratchServer wanted) throws IOException {
        if (!Files.exists(folder)) {
            throw new IOException("the build was interrupted");
        }
        server = wanted;
        return wanted.start(folder);
    }

    private synchronized void remove() {
        if (!Files.exists(folder)) {
            return;
        }
        try {
            if (server != null) {
                server.stop(folder);
            }
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        remove();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook finds nothing left to do.
        }
    }
}
