package io.yeshql.build.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedFolderTest {

    @Test
    void rewritesOnlyWhatChangedAndRemovesWhatIsStale(@TempDir Path root) throws IOException {
        GeneratedFolder folder = new GeneratedFolder(root, StandardCharsets.UTF_8);
        folder.update(Map.of("a/Same.java", "same", "a/Edited.java", "old", "a/b/Gone.java", "gone"));
        Files.setLastModifiedTime(root.resolve("a/Same.java"), FileTime.fromMillis(0));

        List<Path> changed = folder.update(Map.of("a/Same.java", "same", "a/Edited.java", "new"));

        assertThat(changed).containsExactlyInAnyOrder(root.resolve("a/Edited.java"), root.resolve("a/b/Gone.java"));
        assertThat(Files.getLastModifiedTime(root.resolve("a/Same.java")).toMillis())
                .isZero();
        assertThat(root.resolve("a/Edited.java")).hasContent("new");
        assertThat(root.resolve("a/b")).doesNotExist();
    }
}
