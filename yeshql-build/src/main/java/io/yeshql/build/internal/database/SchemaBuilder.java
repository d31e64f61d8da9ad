package io.yeshql.build.internal.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Applies schemas to one scratch database. */
final class SchemaBuilder {

    private final String url;
    private final Driver driver;
    private final Downloads downloads;
    private final Migrator migrator;

    SchemaBuilder(String url, Driver driver, Map<String, String> flyway, Downloads downloads) {
        this.url = url;
        this.driver = driver;
        this.downloads = downloads;
        this.migrator = new Migrator(url, driver.getClass().getClassLoader(), flyway);
    }

    /**
     * Its sources in their order, except that all folders make one history, which is applied in the place of the first.
     *
     * @param earlier what has been applied already. A script that has been edited since cannot be, and ends the work
     * @param applied is told the name of each migration once it is committed
     */
    void apply(Schema schema, @Nullable Schema earlier, Consumer<String> applied) throws SQLException, IOException {
        List<Path> folders =
                schema.sources().stream().filter(Files::isDirectory).toList();
        for (Path source : schema.sources()) {
            if (Changelogs.isOne(source)) {
                // A connection of its own, since Liquibase changes its settings.
                try (Connection connection = driver.connect(url, new Properties())) {
                    new LiquibaseRunner(schema.resourceFolders(), downloads).update(source, connection, applied);
                }
                migrator.expectTables();
            } else if (!folders.contains(source)) {
                Optional<Path> before = earlier == null ? Optional.empty() : earlier.namesake(source);
                if (before.isEmpty()) {
                    migrator.runScript(source);
                    applied.accept(String.valueOf(source.getFileName()));
                } else if (Files.mismatch(source, before.get()) >= 0) {
                    return;
                }
            } else if (source.equals(folders.get(0))) {
                migrator.migrate(folders, earlier != null, applied);
            }
        }
    }
}
