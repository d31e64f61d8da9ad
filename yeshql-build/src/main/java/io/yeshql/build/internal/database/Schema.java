package io.yeshql.build.internal.database;

import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        return new Schema(
                given.isEmpty() ? usual(resourceFolders, dialect).orElseThrow(Schema::none) : given,
                resourceFolders,
                flyway);
    }

    /** The one in the usual places, if there is one. */
    public static Optional<Schema> ifAny(List<Path> resourceFolders, Dialect dialect, Map<String, String> properties) {
        return usual(resourceFolders, dialect).map(found -> of(found, resourceFolders, dialect, properties));
    }

    private static Optional<List<Path>> usual(List<Path> resourceFolders, Dialect dialect) {
        return Stream.concat(
                        Stream.of("db/migration/" + dialect.id(), "db/migration", "schema.sql"),
                        Changelogs.places(resourceFolders))
                .map(place -> resourceFolders.stream()
                        .map(folder -> folder.resolve(place))
                        .filter(Files::exists)
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst();
    }

    private static SetupException none() {
        return new SetupException(words -> "There is no schema for the scratch database: the resources hold"
                + " none of db/migration, schema.sql and " + Changelogs.USUAL
                + ". Add one, or say where it is with "
                + words.option("migrations") + ".");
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

    /** Whether it is made of migrations, which stay as they are, and not only of scripts, which are edited. */
    public boolean keepsHistory() {
        return sources.stream().anyMatch(source -> Files.isDirectory(source) || Changelogs.isOne(source));
    }

    /** Its files that are new or edited; none where a changelog decides which files count. */
    public List<Path> changedSince(Schema earlier) throws IOException {
        List<Path> changed = new ArrayList<>();
        if (sources.stream().noneMatch(Changelogs::isOne)) {
            Map<Path, Path> before = new HashMap<>();
            earlier.scripts().forEach(file -> before.put(file.getFileName(), file));
            for (Path file : scripts()) {
                Path old = before.get(file.getFileName());
                if (old == null || Files.mismatch(file, old) >= 0) {
                    changed.add(file);
                }
            }
        }
        return changed;
    }

    private List<Path> scripts() throws IOException {
        List<Path> all = new ArrayList<>();
        for (Path source : sources) {
            try (Stream<Path> below = Files.walk(source)) {
                below.filter(file ->
                                Files.isRegularFile(file) && file.toString().endsWith(".sql"))
                        .forEach(all::add);
            }
        }
        return all;
    }

    /** The source that has this one's file name. */
    Optional<Path> namesake(Path source) {
        return sources.stream()
                .filter(own -> own.endsWith(source.getFileName()))
                .findFirst();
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
