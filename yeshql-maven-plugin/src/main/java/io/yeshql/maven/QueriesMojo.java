package io.yeshql.maven;

import io.yeshql.build.internal.database.Downloads;
import io.yeshql.build.internal.database.ExistingDatabase;
import io.yeshql.build.internal.database.Schema;
import io.yeshql.build.internal.database.SchemaSource;
import io.yeshql.build.internal.database.ScratchDatabase;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.build.internal.project.Outcome;
import io.yeshql.build.internal.project.Run;
import io.yeshql.internal.dialect.Dialect;
import io.yeshql.internal.text.Diagnostics;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** The options and the reporting that both goals share. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class QueriesMojo extends AbstractMojo {

    /** The scratch database to check the queries against: postgresql, h2 or sqlite. */
    @Parameter(property = "yeshql.database")
    private @Nullable String database;

    /** Folders of Flyway migrations, and SQL scripts, for the scratch database. By default db/migration or schema.sql. */
    @Parameter
    private List<File> migrations = List.of();

    /** The version of the scratch PostgreSQL. */
    @Parameter(property = "yeshql.postgresqlVersion", defaultValue = "18.3.0")
    private String postgresqlVersion;

    /** The JDBC URL of an existing database to check the queries against. It is never migrated or changed. */
    @Parameter(property = "yeshql.url")
    private @Nullable String url;

    /** The server in settings.xml that holds the user name and password for the URL. */
    @Parameter(property = "yeshql.serverId")
    private @Nullable String serverId;

    /** The folders of query files. By default the folder "queries" of the resources. */
    @Parameter
    private List<File> directories = List.of();

    /** The encoding of query files. */
    @Parameter(property = "yeshql.encoding", defaultValue = "UTF-8")
    private String encoding;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    final BuildContext ide;
    private final RepositorySystem repositories;
    private final SettingsDecrypter decrypter;

    QueriesMojo(BuildContext ide, RepositorySystem repositories, SettingsDecrypter decrypter) {
        this.ide = ide;
        this.repositories = repositories;
        this.decrypter = decrypter;
    }

    /** Empty when it has reported an error. */
    abstract Optional<Outcome> execute(Run run, Diagnostics diagnostics) throws IOException;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (project.getPackaging().equals("pom")) {
            return;
        }
        quietLibraries();
        Diagnostics diagnostics = new Diagnostics();
        try {
            List<Path> folders = queryFolders();
            Path memory = Path.of(project.getBuild().getDirectory(), "yeshql");
            Run run = new Run(folders, charset(encoding, "<encoding>"), database(folders), memory, getLog()::info);
            Optional<Outcome> outcome = execute(run, diagnostics);
            new MavenReport(getLog(), ide, folders).show(outcome, diagnostics);
        } catch (SetupException e) {
            throw new MojoFailureException(e.getMessage(), e.getCause());
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException("Could not read or write a file: " + e, e);
        }
    }

    /** Flyway and the embedded server tell their every step. Maven's logger reads these when a logger is first used. */
    private void quietLibraries() {
        if (!getLog().isDebugEnabled()) {
            for (String library : List.of("io.zonky", "org.flywaydb")) {
                System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log." + library, "off");
                System.getProperties().putIfAbsent("maven.logger.log." + library, "off");
            }
        }
    }

    static Charset charset(String name, String option) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new SetupException(option + " takes a character set, such as UTF-8, not '" + name + "'.");
        }
    }

    private List<Path> resourceFolders() {
        return project.getResources().stream()
                .map(resource -> project.getBasedir().toPath().resolve(resource.getDirectory()))
                .distinct()
                .toList();
    }

    private List<Path> queryFolders() {
        for (File directory : directories) {
            if (!directory.isDirectory()) {
                throw new SetupException("<directories> names " + directory + ", which is not a folder.");
            }
        }
        return directories.isEmpty()
                ? resourceFolders().stream()
                        .map(folder -> folder.resolve("queries"))
                        .filter(Files::isDirectory)
                        .toList()
                : directories.stream().map(File::toPath).toList();
    }

    boolean hasDatabase() {
        return database != null || url != null;
    }

    private @Nullable SchemaSource database(List<Path> folders) {
        if (database != null && url != null) {
            throw new SetupException("Give <database> for a scratch database or <url> for an existing one, not both.");
        }
        if (database == null && !migrations.isEmpty()) {
            throw new SetupException("<migrations> needs a <database>. A database given by <url> is never migrated.");
        }
        Downloads downloads = new MavenDownloads(repositories, session, project);
        if (folders.isEmpty()) {
            getLog().info("There is no queries folder");
            return null;
        }
        if (database == null) {
            return url == null ? null : existing(url, downloads);
        }
        Dialect engine = ScratchDatabase.engine(database);
        List<Path> given = migrations.stream().map(File::toPath).toList();
        return new ScratchDatabase(
                engine, Schema.of(given, resourceFolders(), engine, properties()), postgresqlVersion, downloads);
    }

    /** The user name and password are no parameters, because Maven prints those when it is run with -X. */
    private SchemaSource existing(String jdbcUrl, Downloads downloads) {
        Server server = serverId == null ? new Server() : session.getSettings().getServer(serverId);
        if (server == null) {
            throw new SetupException("settings.xml has no <server> with the id '" + serverId + "'.");
        }
        var decrypted = decrypter.decrypt(new DefaultSettingsDecryptionRequest(server));
        if (!decrypted.getProblems().isEmpty()) {
            throw new SetupException(
                    "The password of the server '" + serverId + "' in settings.xml cannot be decrypted.");
        }
        Map<String, String> properties = properties();
        return new ExistingDatabase(
                jdbcUrl,
                properties.getOrDefault("yeshql.username", decrypted.getServer().getUsername()),
                properties.getOrDefault("yeshql.password", decrypted.getServer().getPassword()),
                downloads);
    }

    /** The project's, then the command line's over them. */
    private Map<String, String> properties() {
        Map<String, String> all = new HashMap<>();
        for (Properties each : List.of(project.getProperties(), session.getUserProperties())) {
            each.stringPropertyNames().forEach(name -> all.put(name, each.getProperty(name)));
        }
        return all;
    }
}
