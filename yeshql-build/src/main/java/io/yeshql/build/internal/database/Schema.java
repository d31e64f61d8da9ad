package io.yeshql.build.internal.database;

import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What builds the project's schema.
 *
 * @param sources folders of Flyway migrations, Liquibase changelogs and scripts
 * @param flyway the project's Flyway settings that bear on the schema
 */
public record Schema(List<Path> sources, List<Path> resourceFolders, SortedMap<String, String> flyway) {

    private static final String SCHEMAS = "flyway.schemas";
    private static final String DEFAULT_SCHEMA = "flyway.defaultSchema";

    /**
     * The given sources, else those in Spring Boot's usual places.
     *
     * @param properties the build's; never those that would point Flyway at a real database
     */
    public static Schema of(
            List<Path> given, List<Path> resourceFolders, Dialect dialect, Map<String, String> properties) {
        for (Path source : given) {
            if (!Files.exists(source)) {
                throw new SetupException(
                        words -> words.option("migrations") + " names " + source + ", which does not exist.");
            }
        }
        SortedMap<String, String> flyway = new TreeMap<>(properties);
        flyway.keySet()
                .removeIf(key -> !key.startsWith("flyway.placeholders.")
                        && !Set.of(SCHEMAS, DEFAULT_SCHEMA).contains(key));
        return new Schema(given.isEmpty() ? usual(resourceFolders, dialect) : given, resourceFolders, flyway);
    }

    private static List<Path> usual(List<Path> resourceFolders, Dialect dialect) {
        return Stream.concat(
                        Stream.of("db/migration/" + dialect.id(), "db/migration", "schema.sql"),
                        Changelogs.places(resourceFolders))
                .map(place -> resourceFolders.stream()
                        .map(folder -> folder.resolve(place))
                        .filter(Files::exists)
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() ->
                        new SetupException(words -> "There is no schema for the scratch database: the resources hold"
                                + " none of db/migration, schema.sql and " + Changelogs.USUAL
                                + ". Add one, or say where it is with "
                                + words.option("migrations") + "."));
    }

    /** A changelog can include any other resource, and any file beside it. */
    List<Path> files() {
        return sources.stream()
                .flatMap(source -> Changelogs.isOne(source)
                        ? Stream.concat(Stream.of(besideOrItself(source)), resourceFolders.stream())
                        : Stream.of(source))
                .distinct()
                .toList();
    }

    /** The folder of a changelog in the project's own folder would include the build's output. */
    private Path besideOrItself(Path changelog) {
        Path folder = changelog.toAbsolutePath().resolveSibling("");
        return resourceFolders.stream().anyMatch(resources -> resources.startsWith(folder)) ? changelog : folder;
    }

    /** All else that decides it. */
    String settings(Downloads downloads) {
        return flyway
                + (sources.stream().anyMatch(Changelogs::isOne)
                        ? new LiquibaseRunner(resourceFolders, downloads).version()
                        : "");
    }

    /** In their order, except that all folders make one history, which is applied in the place of the first. */
    void apply(String url, Driver driver, Hosting.Scratching hosting, Downloads downloads)
            throws SQLException, IOException {
        List<Path> folders = sources.stream().filter(Files::isDirectory).toList();
        Map<String, String> settings = new HashMap<>(flyway);
        settings.putAll(hosting.flywaySettings());
        Migrator migrator = new Migrator(url, driver.getClass().getClassLoader(), settings);
        for (Path source : sources) {
            if (Changelogs.isOne(source)) {
                // A connection of its own, since Liquibase changes its settings.
                try (Connection connection = driver.connect(url, new Properties())) {
                    new LiquibaseRunner(resourceFolders, downloads).update(source, connection);
                }
                migrator.expectTables();
            } else if (!folders.contains(source)) {
                migrator.runScript(source);
            } else if (source.equals(folders.get(0))) {
                migrator.migrate(folders);
            }
        }
    }

    /** Lets queries name the tables of Flyway's default schema without a prefix, as the migrations do. */
    void select(Connection connection, Hosting.Scratching hosting) throws SQLException {
        String name = flyway.getOrDefault(
                        DEFAULT_SCHEMA, flyway.getOrDefault(SCHEMAS, "").split(",", -1)[0])
                .strip();
        if (!name.isEmpty()) {
            hosting.select(connection, name);
        }
    }
}
