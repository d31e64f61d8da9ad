package io.yeshql.gradle.internal;

import io.yeshql.gradle.internal.fork.Request;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;

/** Writes an interface for each query file that has none. With a database it checks the queries and infers types. */
@CacheableTask
public abstract class GenerateTask extends QueriesTask {

    @Internal
    public abstract ListProperty<File> getSourceRoots();

    @Input
    public abstract Property<String> getSourceEncoding();

    @OutputDirectory
    public abstract DirectoryProperty getOutput();

    /** The few sources that can matter, so that editing any other leaves the task up to date. */
    @InputFiles
    @PathSensitive(PathSensitivity.NONE)
    public FileCollection getAnnotatedSources() {
        return Mentions.in(getLayout().files(getSourceRoots()), "QueryFile", "SpringBootApplication");
    }

    @TaskAction
    public void generate() throws IOException {
        perform(
                new Request.Generation(
                        List.copyOf(getSourceRoots().get()),
                        getSourceEncoding().get(),
                        getOutput().get().getAsFile()),
                null);
    }
}
