package io.yeshql.gradle.internal;

import java.io.IOException;
import java.nio.file.Files;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;

/** Fails the build on every query that the schema rejects, or whose declared types do not fit it. */
@CacheableTask
public abstract class CheckTask extends QueriesTask {

    /** A task without an output is never up to date. */
    @OutputFile
    public abstract RegularFileProperty getReceipt();

    /** The jar or folder that the option {@code released} names, if it is given. */
    @InputFiles
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getRelease();

    @TaskAction
    public void check() throws IOException {
        perform(null, getRelease().isEmpty() ? null : getRelease().getSingleFile());
        Files.writeString(getReceipt().get().getAsFile().toPath(), "The queries fit the schema.\n");
    }
}
