package io.yeshql.build.internal.database;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/** Finds a JDBC driver: among the plugin's dependencies, else fetched in the version that the project uses. */
final class Drivers {

    private record Known(String prefix, String artifact, String usualVersion) {}

    private static final List<Known> KNOWN = List.of(
            new Known("jdbc:h2:", "com.h2database:h2", "2.5.252"),
            new Known("jdbc:sqlite:", "org.xerial:sqlite-jdbc", "3.53.4.0"),
            new Known("jdbc:mariadb:", "org.mariadb.jdbc:mariadb-java-client", "3.5.11"),
            new Known("jdbc:mysql:", "com.mysql:mysql-connector-j", "26.10.0"));

    /** Never closed, since drivers load classes in shutdown hooks, and SQLite's loads a native library. */
    private static final Map<Path, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    private Drivers() {}

    /** Synchronised, because drivers that initialise side by side can deadlock in {@code DriverManager}. */
    static synchronized Driver find(String url, Downloads downloads) {
        return in(Drivers.class.getClassLoader(), url)
                .or(() -> known(url)
                        .map(driver -> downloads.jar(driver.artifact(), version(url, downloads)))
                        .flatMap(jar -> in(LOADERS.computeIfAbsent(jar, Drivers::loader), url)))
                .orElseThrow(
                        () -> new SetupException(
                                "No JDBC driver accepts the <url>. Check it, or add its driver to the plugin's <dependencies>."));
    }

    /** Of the driver that would be fetched; nothing for any other. */
    static String version(String url, Downloads downloads) {
        return known(url)
                .map(driver -> downloads.projectVersion(driver.artifact()).orElse(driver.usualVersion()))
                .orElse("");
    }

    private static Optional<Known> known(String url) {
        return KNOWN.stream().filter(driver -> url.startsWith(driver.prefix())).findFirst();
    }

    private static Optional<Driver> in(ClassLoader loader, String url) {
        // pgjdbc logs a malformed URL, password and all, when it is asked whether it accepts it.
        java.util.logging.Logger pgjdbc = java.util.logging.Logger.getLogger("org.postgresql");
        java.util.logging.Level level = pgjdbc.getLevel();
        pgjdbc.setLevel(java.util.logging.Level.OFF);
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
            pgjdbc.setLevel(level);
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
