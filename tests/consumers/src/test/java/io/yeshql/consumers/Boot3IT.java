package io.yeshql.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class Boot3IT {
    private static final Path JAR = Builds.consumer("boot3/target/boot3-1.jar");

    @Test
    void runsWithItsOwnJackson2AndActuator() throws Exception {
        try (Application stock = new Application(Builds.THIS_JDK, "-jar", JAR)) {
            storesAndShows(stock);
        }
    }

    @Test
    void runsAheadOfTimeOnJdk25() throws Exception {
        try (Application stock = new Application(Builds.jdk25(), "-Dspring.aot.enabled=true", "-jar", JAR)) {
            storesAndShows(stock);
            assertThat(stock.output()).contains("Starting AOT-processed", "using Java 25");
        }
    }

    private static void storesAndShows(Application stock) throws Exception {
        assertThat(stock.awaitOutput("found: (.*)\\R").group(1))
                .isEqualTo("FindRow[price=Money[euros=3, cents=50], details=Details[bestBefore=2030-01-02],"
                        + " stored={\"best_before\":\"2030-01-02\"}]");
        assertThat(stock.output()).contains("(v3.5.16)", "refused: queries/products.sql:4: query 'add'");
        assertThat(stock.json("GET", "/actuator/yeshql/site/name")
                        .get("describe")
                        .asString())
                .isEqualTo("SELECT 'production'");
        assertThat(stock.json("GET", "/actuator/metrics/yeshql.query?tag=query:add")
                        .at("/measurements/0/value")
                        .asInt())
                .isEqualTo(2);
        assertThat(stock.send("GET", "/actuator/yeshql", "text/html").body()).contains("page/assets/main.js");
        assertThat(stock.send("GET", "/actuator/yeshql/page/assets/main.js", "*/*")
                        .statusCode())
                .isEqualTo(200);
    }
}
