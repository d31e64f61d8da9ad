package io.yeshql.build.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a build reaches one kind of database. The defaults are standard JDBC. */
public interface Hosting {

    /**
     * A JDBC driver that is fetched when the plugin does not have it.
     *
     * @param prefix of its URLs
     * @param artifact as {@code group:artifact}
     * @param usualVersion for a project that does not depend on it
     */
    record DriverArtifact(String prefix, String artifact, String usualVersion) {

        public String version(Downloads downloads) {
            return downloads.projectVersion(artifact).orElse(usualVersion);
        }
    }

    /** A database of which a build can start one of its own. */
    interface Scratching extends Hosting {

        /** Fetches or finds what it needs, and starts nothing yet. */
        ScratchServer server(ServerOptions options, Downloads downloads);

        /** What decides how that server behaves. */
        default String version(ServerOptions options, Downloads downloads) {
            return driver().map(driver -> driver.version(downloads)).orElse("");
        }

        default Map<String, String> flywaySettings() {
            return Map.of();
        }

        /** Lets statements name the tables of a schema without a prefix. */
        default void select(Connection connection, String schema) throws SQLException {
            connection.setSchema(schema);
        }
    }

    default Optional<DriverArtifact> driver() {
        return Optional.empty();
    }

    /** The driver's properties for a database of the user's, which must be neither created nor changed. */
    default Map<String, String> existing(String url) {
        return Map.of();
    }

    /** The loggers to which its driver may write a URL, password and all. */
    default List<String> indiscreetLoggers() {
        return List.of();
    }
}
