package io.yeshql.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One file of what the release had. {@code .ci/compare-api} sets the two properties. */
record Baseline(String name) {
    private static final Path FOLDER = Path.of(System.getProperty("api.baseline", "baseline"));
    private static final String RECORDED_COMMIT = System.getProperty("api.record");

    /** What came later need not be looked at, and may need an optional library to be loaded. */
    boolean covers(String owner) throws IOException {
        return RECORDED_COMMIT != null || read().owners().contains(owner);
    }

    void check(Surface now) throws IOException {
        if (RECORDED_COMMIT != null) {
            Files.writeString(file(), "# Recorded from commit " + RECORDED_COMMIT + " by .ci/compare-api.\n" + now);
        }
        Path current = Files.writeString(Path.of("target", name + ".txt"), now.toString());
        Surface released = read();
        assertThat(released.owners()).as("what %s holds", file()).isNotEmpty();
        assertThat(String.join("\n", released.breaksIn(now)))
                .as("breaks of %s; what there is now is in %s", file(), current.toAbsolutePath())
                .isEmpty();
    }

    private Surface read() throws IOException {
        return Surface.parse(Files.readString(file()));
    }

    private Path file() {
        return FOLDER.resolve(name + ".txt");
    }
}
