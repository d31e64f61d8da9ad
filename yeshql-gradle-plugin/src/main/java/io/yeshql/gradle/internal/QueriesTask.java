package io.yeshql.gradle.internal;

import io.yeshql.gradle.internal.fork.Jar;
import io.yeshql.gradle.internal.fork.Reply;
import io.yeshql.gradle.internal.fork.Request;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.ProviderFactory;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.process.ExecOperations;
import org.gradle.work.DisableCachingByDefault;
import org.jspecify.annotations.Nullable;

/** The inputs and the reporting that both tasks share. */
@SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements them.
@DisableCachingByDefault(because = "It has no output of its own")
public abstract class QueriesTask extends DefaultTask {

    @Input
    public abstract MapProperty<String, String> getOptions();

    /** The project's properties that bear on the schema. */
    @Input
    public abstract MapProperty<String, String> getSchemaProperties();

    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getDirectories();

    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public abstract ConfigurableFileCollection getMigrations();

    @Classpath
    public abstract ConfigurableFileCollection getClasspath();

    @InputFiles
    @PathSensitive(PathSensitivity.NAME_ONLY)
    public abstract ConfigurableFileCollection getDownloads();

    @Internal
    public abstract ListProperty<Jar> getJars();

    @Internal
    public abstract ListProperty<File> getResourceFolders();

    /** Shared by both tasks, so that checking what was just generated starts no second database. */
    @Internal
    public abstract DirectoryProperty getMemory();

    @Internal
    public abstract DirectoryProperty getCache();

    @Inject
    protected abstract ProjectLayout getLayout();

    @Inject
    protected abstract ProviderFactory getProviders();

    @Inject
    protected abstract ExecOperations getProcesses();

    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public FileCollection getUsualQueries() {
        return inResources(getDirectories().isEmpty(), "queries/**");
    }

    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public FileCollection getUsualSchema() {
        return inResources(getOptions().get().containsKey("database"), "db/migration/**", "schema.sql");
    }

    /** A changelog can include any resource, and any file beside it. The project's own folder also holds its output. */
    @InputFiles
    @IgnoreEmptyDirectories
    @PathSensitive(PathSensitivity.RELATIVE)
    public FileCollection getIncludable() {
        if (getJars().get().stream().noneMatch(jar -> jar.artifact().equals(Needs.LIQUIBASE.artifact()))) {
            return getLayout().files();
        }
        Path project = getLayout().getProjectDirectory().getAsFile().toPath();
        List<File> beside = getMigrations().getFiles().stream()
                .filter(File::isFile)
                .map(File::getParentFile)
                .filter(folder -> !project.startsWith(folder.toPath()))
                .toList();
        return getLayout().files(getResourceFolders(), beside);
    }

    /** Gradle takes files for a set, but scripts run in their order. */
    @Input
    public List<String> getMigrationOrder() {
        File base = getLayout().getProjectDirectory().getAsFile();
        return getMigrations().getFiles().stream()
                .map(file -> base.toURI().relativize(file.toURI()).getPath())
                .toList();
    }

    private FileCollection inResources(boolean read, String... patterns) {
        return getLayout()
                .files(read ? getResourceFolders().get() : List.of())
                .getAsFileTree()
                .matching(files -> files.include(patterns));
    }

    final void perform(Request.@Nullable Generation generation, @Nullable File release) throws IOException {
        Map<String, String> properties = new HashMap<>(getSchemaProperties().get());
        if (getOptions().get().containsKey("url")) {
            addLogin(properties, "Username", "yeshql.username");
            addLogin(properties, "Password", "yeshql.password");
        }
        Request request = new Request(
                new HashMap<>(getOptions().get()),
                properties,
                List.copyOf(getResourceFolders().get()),
                List.copyOf(getDirectories().getFiles()),
                List.copyOf(getMigrations().getFiles()),
                getMemory().get().getAsFile(),
                new Request.Fetched(
                        List.copyOf(getJars().get()),
                        List.copyOf(getDownloads().getFiles()),
                        getCache().get().getAsFile()),
                generation,
                release);
        Reply reply = new Launch(getProcesses(), getClasspath(), getTemporaryDir(), getLogger()).ask(request);
        reply.progress().forEach(getLogger()::info);
        reply.warnings().forEach(getLogger()::warn);
        if (reply.failure() != null) {
            throw new GradleException(reply.failure());
        }
    }

    /** Read only now, so that it is no input and no part of the task's stored state. */
    private void addLogin(Map<String, String> properties, String suffix, String name) {
        String server = getOptions().get().get("serverId");
        String value = getProviders().gradleProperty(name).getOrNull();
        if (value == null && server != null) {
            value = getProviders().gradleProperty(server + suffix).getOrNull();
            if (value == null && suffix.equals("Username")) {
                throw new GradleException("yeshql.serverId is '" + server + "', but there is no Gradle property '"
                        + server + suffix + "'.");
            }
        }
        if (value != null) {
            properties.put(name, value);
        }
    }
}
