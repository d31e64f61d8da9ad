package io.yeshql.gradle.internal;

import java.io.IOException;
import java.nio.file.Files;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;

/** Fails the build on every query that the schema rejects, or whose declared types do not fit it. */
@CacheableTask
public abstract class CheckTask extends QueriesTask {

    /** A task without an output is never up to date. */
    @OutputFile
    public abstract RegularFileProperty getReceipt();

    @TaskAction
    public void check() throws IOException {
        perform(null);
        Files.writeString(getReceipt().get().getAsFile().toPath(), "The queries fit the schema.\n");
    }
}
