package io.yeshql.build.internal.database;

import io.yeshql.build.internal.dialect.Vendor;
import io.yeshql.internal.dialect.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A database of the user's, which is only asked. Not a record, so that no {@code toString} shows the password. */
public final class ExistingDatabase implements SchemaSource {

    private static final Pattern PASSWORD_IN_URL =
            Pattern.compile("(?i)(?:password=|pwd=|//[^/:@]*:(?=[^/@]*@))([^&;@]+)");

    private final String url;
    private final @Nullable String username;
    private final @Nullable String password;
    private final Downloads downloads;

    public ExistingDatabase(String url, @Nullable String username, @Nullable String password, Downloads downloads) {
        this.url = url;
        this.username = username;
        this.password = password;
        this.downloads = downloads;
    }

    @Override
    public <T> T use(Work<T> work) throws IOException {
        try (Connection connection = Drivers.find(url, downloads).connect(url, options())) {
            connection.setAutoCommit(true);
            return work.run(connection, Dialect.of(connection));
        } catch (SQLException e) {
            // Without the cause, which the build tool would print as it is.
            throw new SetupException(words -> "The database at " + words.option("url") + " cannot be used: "
                    + withoutSecrets(String.valueOf(e.getMessage())));
        }
    }

    private Properties options() {
        Properties options = new Properties();
        if (username != null) {
            options.setProperty("user", username);
        }
        if (password != null) {
            options.setProperty("password", password);
        }
        options.putAll(Vendor.ofUrl(url).hosting().existing(url));
        return options;
    }

    private String withoutSecrets(String message) {
        List<String> secrets = new ArrayList<>(List.of(url));
        Matcher inUrl = PASSWORD_IN_URL.matcher(url);
        while (inUrl.find()) {
            secrets.add(inUrl.group(1));
        }
        Stream.of(password, username).filter(Objects::nonNull).forEach(secrets::add);
        String clean = message;
        for (String secret : secrets) {
            clean = secret.isEmpty() ? clean : clean.replaceAll("(?<!\\w)" + Pattern.quote(secret) + "(?!\\w)", "***");
        }
        return clean;
    }

    @Override
    public List<String> settings() {
        return List.of("existing");
    }

    @Override
    public Optional<List<Path>> files() {
        return Optional.empty();
    }
}
