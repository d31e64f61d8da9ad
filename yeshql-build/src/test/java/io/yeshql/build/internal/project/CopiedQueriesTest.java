package io.yeshql.build.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CopiedQueriesTest {

    @Test
    void removesOnlyTheCopyOfAFileThatIsGone(@TempDir Path root) throws IOException {
        for (String name : List.of("src/a/kept", "src/a/gone", "out/a/kept", "out/a/gone", "out/a/foreign")) {
            Files.createDirectories(root.resolve(name).getParent());
            Files.createFile(root.resolve(name + ".sql"));
        }
        CopiedQueries copies = new CopiedQueries(root.resolve("out"), root.resolve("memory"));
        copies.removeStale(List.of(root.resolve("src")));
        Files.delete(root.resolve("src/a/gone.sql"));

        copies.removeStale(List.of(root.resolve("src")));

        assertThat(root.resolve("out/a").toFile().list()).containsExactlyInAnyOrder("kept.sql", "foreign.sql");
    }
}
