package io.yeshql.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class KotlinIT {
    @Test
    void mavenBuildsAnApplicationThatSeesNullness() throws Exception {
        assertThatItRuns(Builds.consumer("kotlin/target/notes-1.jar"));
    }

    static void assertThatItRuns(Path jar) throws Exception {
        try (Application notes = new Application(Builds.THIS_JDK, "-jar", jar)) {
            assertThat(notes.outputAtExit(0))
                    .contains(
                            "4 letters, kotlin.String, kotlin.String?, ",
                            "Note(id=NoteId(value=1), title=Plan, body=not loaded), 1, null, null")
                    .containsPattern("List<[\\w.]+DraftsRow>\\R");
        }
    }
}
