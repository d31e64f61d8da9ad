package io.yeshql.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TroubleshootingTest {
    private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");

    @Test
    void everyMessageIsOneThatTheProductHas() throws IOException {
        String page = Files.readString(Path.of("troubleshooting.md"));
        List<String> messages = page.substring(page.indexOf("## Compiling"))
                .lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(row ->
                        QUOTED.matcher(row.substring(0, row.indexOf(" | "))).results())
                .flatMap(quoted -> Stream.of(quoted.group(1).split(" … ")))
                .toList();
        String source =
                sourceOf("yeshql-core") + sourceOf("yeshql-spring") + sourceOf("yeshql-spring-boot-autoconfigure");

        assertThat(messages)
                .isNotEmpty()
                .filteredOn(message -> !source.contains(message))
                .isEmpty();
    }

    /** With literals joined where they were split over lines. */
    private static String sourceOf(String module) throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file).replaceAll("\"\\s+\\+ \"", ""));
            }
        }
        return all.toString();
    }
}
