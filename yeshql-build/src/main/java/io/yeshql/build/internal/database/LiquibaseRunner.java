package io.yeshql.build.internal.database;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the project's own version of Liquibase, which is therefore fetched, and reached by name. */
record LiquibaseRunner(List<Path> resourceFolders, Downloads downloads) {

    private static final String ARTIFACT = "org.liquibase:liquibase-core";
    private static final String USUAL_VERSION = "4.33.0";

    /** Kept, since Liquibase takes long to find its parts. */
    private static final Map<List<Path>, ClassLoader> LOADERS = new HashMap<>();

    String version() {
        return downloads.managedVersion(ARTIFACT).orElse(USUAL_VERSION);
    }

    /** Liquibase keeps its state in static fields, so modules of a parallel build take turns. */
    void update(Path changelog, Connection connection, Consumer<String> applied) throws IOException {
        List<Path> jars = downloads.jarWithDependencies(ARTIFACT, version());
        Path file = changelog.toAbsolutePath().normalize();
        Path root = resourceFolders.stream()
                .map(folder -> folder.toAbsolutePath().normalize())
                .filter(file::startsWith)
                .findFirst()
                .orElse(file.resolveSibling(""));
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        Logger log = Logger.getLogger("liquibase");
        synchronized (LOADERS) {
            Level level = log.getLevel();
            // Left alone, it would report each run to its maker.
            System.getProperties().putIfAbsent("liquibase.analytics.enabled", "false");
            try (URLClassLoader files = loader(
                    Stream.concat(Stream.of(root), resourceFolders.stream())
                            .distinct()
                            .toList(),
                    null)) {
                ClassLoader liquibase =
                        LOADERS.computeIfAbsent(jars, all -> loader(all, ClassLoader.getPlatformClassLoader()));
                log.setLevel(Level.OFF);
                thread.setContextClassLoader(liquibase);
                update(
                        liquibase,
                        files,
                        root.relativize(file).toString().replace(File.separatorChar, '/'),
                        connection,
                        applied);
            } catch (InvocationTargetException e) {
                throw new SetupException(
                        "The schema could not be built from " + changelog + ".\n" + reason(e.getCause()));
            } catch (ReflectiveOperationException | LinkageError e) {
                throw new SetupException("Liquibase " + version() + " cannot be run: " + e, e);
            } finally {
                thread.setContextClassLoader(before);
                log.setLevel(level);
            }
        }
    }

    private static void update(
            ClassLoader liquibase, ClassLoader files, String path, Connection connection, Consumer<String> applied)
            throws ReflectiveOperationException {
        Class<?> scope = liquibase.loadClass("liquibase.Scope");
        Object quiet = liquibase
                .loadClass("liquibase.ui.LoggerUIService")
                .getConstructor()
                .newInstance();
        Object id = scope.getMethod("enter", Map.class)
                .invoke(null, Map.of("ui", quiet, "liquibase.analytics.enabled", false));
        try {
            Object accessor = liquibase
                    .loadClass("liquibase.resource.ClassLoaderResourceAccessor")
                    .getConstructor(ClassLoader.class)
                    .newInstance(files);
            Object database = liquibase
                    .loadClass("liquibase.database.jvm.JdbcConnection")
                    .getConstructor(Connection.class)
                    .newInstance(connection);
            Class<?> facade = liquibase.loadClass("liquibase.Liquibase");
            Object run = facade.getConstructor(
                            String.class,
                            liquibase.loadClass("liquibase.resource.ResourceAccessor"),
                            liquibase.loadClass("liquibase.database.DatabaseConnection"))
                    .newInstance(path, accessor, database);
            Class<?> output = liquibase.loadClass("liquibase.UpdateSummaryOutputEnum");
            facade.getMethod("setShowSummaryOutput", output)
                    .invoke(run, output.getField("LOG").get(null));
            Class<?> listener = liquibase.loadClass("liquibase.changelog.visitor.ChangeExecListener");
            facade.getMethod("setChangeExecListener", listener).invoke(run, telling(listener, applied));
            facade.getMethod("update", String.class).invoke(run, "");
        } finally {
            scope.getMethod("exit", String.class).invoke(null, id);
        }
    }

    /** One {@code ran} is for a change set, once that is committed, and another for each change in it. */
    private static Object telling(Class<?> listener, Consumer<String> applied) {
        Object identity = new Object();
        return Proxy.newProxyInstance(
                listener.getClassLoader(), new Class<?>[] {listener}, (self, method, arguments) -> {
                    if (method.getName().equals("ran")
                            && method.getParameterTypes()[0].getSimpleName().equals("ChangeSet")) {
                        applied.accept("the change set " + arguments[0]);
                    }
                    return method.getDeclaringClass() == Object.class ? method.invoke(identity, arguments) : null;
                });
    }

    /** Each of its exceptions repeats the class and the message of the next. */
    private static String reason(@Nullable Throwable failure) {
        String message = failure == null ? "" : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        return message.replaceAll("liquibase\\.exception\\.\\w+: ", "").strip();
    }

    private static URLClassLoader loader(List<Path> paths, @Nullable ClassLoader parent) {
        URL[] urls = new URL[paths.size()];
        try {
            for (int i = 0; i < urls.length; i++) {
                urls[i] = paths.get(i).toUri().toURL();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new URLClassLoader(urls, parent);
    }
}
