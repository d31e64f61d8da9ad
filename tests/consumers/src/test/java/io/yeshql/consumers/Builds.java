package io.yeshql.consumers;

import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** What this run of Maven has built. */
final class Builds {
    static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

    private Builds() {}

    /** A file of one of this project's modules, such as its {@code -sources.jar}. */
    static Path artifact(String module, String suffix) {
        return Path.of("../..", module, "target", module + "-" + System.getProperty("yeshql.version") + suffix);
    }

    static Path consumer(String path) {
        return Path.of("target/it", path);
    }

    static Path consumerOnJdk25(String path) {
        jdk25();
        return Path.of("target/it-jdk25", path);
    }

    static Path jdk25() {
        String home = System.getenv("YESHQL_JDK25_HOME");
        need(home != null, "YESHQL_JDK25_HOME does not name a JDK 25");
        return Path.of(home);
    }

    /** Skips the test, or fails it where nothing may be skipped. */
    static void need(boolean present, String reason) {
        if (!present && Boolean.parseBoolean(System.getenv("YESHQL_SKIP_NOTHING"))) {
            throw new IllegalStateException(reason);
        }
        Assumptions.assumeTrue(present, reason);
    }
}
