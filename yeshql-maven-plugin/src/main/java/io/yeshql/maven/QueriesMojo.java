package io.yeshql.maven;

import io.yeshql.build.internal.database.ServerOptions;
import io.yeshql.build.internal.database.SetupException;
import io.yeshql.build.internal.project.Build;
import io.yeshql.build.internal.project.DatabaseOptions;
import io.yeshql.build.internal.project.Findings;
import io.yeshql.build.internal.project.QueryOptions;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** The kind of scratch database to check the queries against, by the name that a query's dialect directive takes. */
    @Parameter(property = "yeshql.database")
    private @Nullable String database;

    /** Folders of Flyway migrations, Liquibase changelogs and SQL scripts. By default those in Spring Boot's usual places. */
    @Parameter
    private List<File> migrations = List.of();

    /** The version of the scratch PostgreSQL. */
    @Parameter(property = "yeshql.postgresqlVersion", defaultValue = "18.3.0")
    private String postgresqlVersion;

    /** The executable of an installed server, for a scratch database that cannot be fetched as an artifact. */
    @Parameter(property = "yeshql.server")
    private @Nullable File server;

    /** The image for a scratch database that runs in a container. */
    @Parameter(property = "yeshql.image")
    private @Nullable String image;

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

    /** What to do about a query that no index can serve: warn, fail or off. */
    @Parameter(property = "yeshql.indexes", defaultValue = "warn")
    private String indexes;

    /** The running release, whose queries have to fit the schema too: a jar, a folder, or group:artifact:version. */
    @Parameter(property = "yeshql.released")
    private @Nullable String released;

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

    abstract Findings execute(Build build);

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (project.getPackaging().equals("pom")) {
            return;
        }
        quietLibraries();
        Path memory = Path.of(project.getBuild().getDirectory(), "yeshql");
        ServerOptions scratch = new ServerOptions(postgresqlVersion, server == null ? null : server.toPath(), image);
        Build build = new Build(
                new QueryOptions(resourceFolders(), paths(directories), encoding, memory, indexes),
                new DatabaseOptions(database, paths(migrations), scratch, url, this::login, properties()),
                new MavenTool(getLog(), new MavenDownloads(repositories, session, project)));
        try {
            Findings findings = execute(build);
            if (released != null && !released.isBlank() && !ide.isIncremental()) {
                List<Path> bases = List.of(project.getBasedir().toPath(), Path.of(session.getExecutionRootDirectory()));
                findings = findings.and(build.checkRelease(released, bases));
            }
            new MavenReport(getLog(), ide).show(findings);
        } catch (SetupException e) {
            throw new MojoFailureException(e.getMessage(), e.getCause());
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException("Could not read or write a file: " + e, e);
        }
    }

    /** Maven's logger reads these when a logger is first used. */
    private void quietLibraries() {
        if (!getLog().isDebugEnabled()) {
            for (String library : Build.TALKATIVE_LOGGERS) {
                System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log." + library, "off");
                System.getProperties().putIfAbsent("maven.logger.log." + library, "off");
            }
        }
    }

    private static List<Path> paths(List<File> files) {
        return files.stream().map(File::toPath).toList();
    }

    private List<Path> resourceFolders() {
        return project.getResources().stream()
                .map(resource -> project.getBasedir().toPath().resolve(resource.getDirectory()))
                .distinct()
                .toList();
    }

    /** The user name and password are no parameters, because Maven prints those when it is run with -X. */
    private DatabaseOptions.Login login() {
        Server entry = serverId == null ? new Server() : session.getSettings().getServer(serverId);
        if (entry == null) {
            throw new SetupException("settings.xml has no <server> with the id '" + serverId + "'.");
        }
        var decrypted = decrypter.decrypt(new DefaultSettingsDecryptionRequest(entry));
        if (!decrypted.getProblems().isEmpty()) {
            throw new SetupException(
                    "The password of the server '" + serverId + "' in settings.xml cannot be decrypted.");
        }
        return new DatabaseOptions.Login(
                decrypted.getServer().getUsername(), decrypted.getServer().getPassword());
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
