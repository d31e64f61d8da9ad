package io.yeshql.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.Property;

/**
 * The options, which are those of the Maven plugin.
 *
 * <pre>{@code
 * yeshql { database = "postgresql" }
 * }</pre>
 */
public interface YeshqlExtension {

    /** The kind of scratch database to check the queries against, by the name that a query's dialect directive takes. */
    Property<String> getDatabase();

    /** Folders of Flyway migrations, Liquibase changelogs and SQL scripts. By default those in Spring Boot's usual places. */
    ConfigurableFileCollection getMigrations();

    /** The version of the scratch PostgreSQL. */
    Property<String> getPostgresqlVersion();

    /** The path of an installed server's executable, for a scratch database that cannot be fetched as an artifact. */
    Property<String> getServer();

    /** The image for a scratch database that runs in a container. */
    Property<String> getImage();

    /** The JDBC URL of an existing database to check the queries against. It is never migrated or changed. */
    Property<String> getUrl();

    /** With {@code shop}, the Gradle properties {@code shopUsername} and {@code shopPassword} are the URL's login. */
    Property<String> getServerId();

    /** The folders of query files. By default the folder "queries" of the resources. */
    ConfigurableFileCollection getDirectories();

    /** The encoding of query files. */
    Property<String> getEncoding();

    /** What to do about a query that no index can serve: warn, fail or off. */
    Property<String> getIndexes();

    /** The running release, whose queries have to fit the schema too: a jar, a folder, or group:artifact:version. */
    Property<String> getReleased();

    /** The package of the interfaces. By default "queries" below that of the Spring Boot application. */
    Property<String> getPackageName();

    /** Leaves {@code checkQueries} out. */
    Property<Boolean> getSkip();
}
