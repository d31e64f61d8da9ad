package io.yeshql.build.internal.database;

import io.yeshql.build.internal.dialect.Vendor;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Finds a JDBC driver: among the plugin's dependencies, else fetched in the version that the project uses. */
public final class Drivers {

    /** Never closed, since drivers load classes in shutdown hooks, and some load a native library. */
    private static final Map<Path, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    private Drivers() {}

    /** Synchronised, because drivers that initialise side by side can deadlock in {@code DriverManager}. */
    public static synchronized Driver find(String url, Downloads downloads) {
        return in(Drivers.class.getClassLoader(), url)
                .or(() -> Vendor.ofUrl(url)
                        .hosting()
                        .driver()
                        .map(driver -> downloads.jar(driver.artifact(), driver.version(downloads)))
                        .flatMap(jar -> in(LOADERS.computeIfAbsent(jar, Drivers::loader), url)))
                .orElseThrow(() -> new SetupException(words -> "No JDBC driver accepts the " + words.option("url")
                        + ". Check it, or add its driver to " + words.pluginDependencies() + "."));
    }

    private static Optional<Driver> in(ClassLoader loader, String url) {
        Map<Logger, Optional<Level>> levels = new HashMap<>();
        for (Vendor vendor : Vendor.all()) {
            for (String name : vendor.hosting().indiscreetLoggers()) {
                Logger logger = Logger.getLogger(name);
                levels.put(logger, Optional.ofNullable(logger.getLevel()));
                logger.setLevel(Level.OFF);
            }
        }
        try {
            for (Driver driver : ServiceLoader.load(Driver.class, loader)) {
                if (driver.acceptsURL(url)) {
                    return Optional.of(driver);
                }
            }
            return Optional.empty();
        } catch (SQLException e) {
            return Optional.empty();
        } finally {
            levels.forEach((logger, level) -> logger.setLevel(level.orElse(null)));
        }
    }

    private static ClassLoader loader(Path jar) {
        try {
            return new URLClassLoader(new URL[] {jar.toUri().toURL()}, Drivers.class.getClassLoader());
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
