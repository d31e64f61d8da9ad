package io.yeshql.gradle.internal.fork;

import io.yeshql.build.internal.database.ServerOptions;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.build.internal.project.Build;
import io.yeshql.build.internal.project.DatabaseOptions;
import io.yeshql.build.internal.project.Findings;
import io.yeshql.build.internal.project.GenerateOptions;
import io.yeshql.build.internal.project.QueryOptions;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Answers one request. Its arguments are the file for the reply, and whether libraries may log. */
public final class Fork {

    private Fork() {}

    /** It ends the JVM itself, which a driver's thread could keep alive. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            thread.getThreadGroup().uncaughtException(thread, failure);
            System.exit(1);
        });
        if (!Boolean.parseBoolean(arguments[1])) {
            Build.TALKATIVE_LOGGERS.forEach(name -> System.setProperty("org.slf4j.simpleLogger.log." + name, "off"));
        }
        Reply reply = answer((Request) new ObjectInputStream(System.in).readObject());
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(Path.of(arguments[0])))) {
            out.writeObject(reply);
        }
        System.exit(0);
    }

    private static Reply answer(Request request) {
        List<String> progress = new ArrayList<>();
        Map<String, String> options = request.options();
        String server = options.get("server");
        Build build = new Build(
                new QueryOptions(
                        paths(request.resources()),
                        paths(request.directories()),
                        options.getOrDefault("encoding", ""),
                        request.memory().toPath(),
                        options.getOrDefault("indexes", "")),
                new DatabaseOptions(
                        options.get("database"),
                        paths(request.migrations()),
                        new ServerOptions(
                                options.getOrDefault("postgresqlVersion", ""),
                                server == null ? null : Path.of(server).toAbsolutePath(),
                                options.get("image")),
                        options.get("url"),
                        () -> new DatabaseOptions.Login(null, null),
                        request.properties()),
                new GradleTool(progress, new GradleDownloads(request.fetched())));
        try {
            Request.Generation generation = request.generation();
            Findings findings = generation == null
                    ? build.check()
                    : build.generate(new GenerateOptions(
                            options.get("packageName"),
                            paths(generation.sourceRoots()),
                            generation.sourceEncoding(),
                            generation.output().toPath(),
                            null,
                            false));
            if (request.release() != null) {
                findings = findings.and(build.checkRelease(request.release().getPath(), List.of(Path.of(""))));
            }
            return new Reply(progress, findings.warnings(), findings.failure().orElse(null));
        } catch (SetupException e) {
            return new Reply(progress, List.of(), e.getMessage());
        }
    }

    private static List<Path> paths(List<File> files) {
        return files.stream().map(File::toPath).toList();
    }
}
