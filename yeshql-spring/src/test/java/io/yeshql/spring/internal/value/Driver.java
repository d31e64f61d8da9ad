package io.yeshql.spring.internal.value;

import io.yeshql.internal.dialect.Dialect;
import io.yeshql.testing.Scratch;
import io.yeshql.testing.TestDatabase;
import java.sql.SQLException;
import java.util.function.UnaryOperator;

/** Each way of reaching a database that gives values a different path: the two protocols, and MySQL's own driver. */
enum Driver {
    POSTGRESQL("P", TestDatabase.POSTGRESQL, Dialect.POSTGRESQL, url -> with(url, "prepareThreshold=0")),
    POSTGRESQL_BINARY("P", TestDatabase.POSTGRESQL, Dialect.POSTGRESQL, url -> with(url, "prepareThreshold=-1")),
    MARIADB("Mm", TestDatabase.MARIADB, Dialect.MARIADB, url -> url),
    MARIADB_BINARY("Mm", TestDatabase.MARIADB, Dialect.MARIADB, url -> with(url, "useServerPrepStmts=true")),
    MARIADB_CONNECTOR_J(
            "Mm", TestDatabase.MARIADB, Dialect.MARIADB, url -> url.replace("jdbc:mariadb:", "jdbc:mysql:")),
    MYSQL("M", TestDatabase.MYSQL, Dialect.MYSQL, url -> url),
    MYSQL_BINARY("M", TestDatabase.MYSQL, Dialect.MYSQL, url -> with(url, "useServerPrepStmts=true")),
    H2("Hh", TestDatabase.H2, Dialect.H2, url -> url),
    STANDARD("H", TestDatabase.H2, Dialect.STANDARD, url -> url),
    SQLITE("S", TestDatabase.SQLITE, Dialect.SQLITE, url -> url);

    private final String letters;
    private final TestDatabase database;
    private final Dialect dialect;
    private final UnaryOperator<String> url;

    Driver(String letters, TestDatabase database, Dialect dialect, UnaryOperator<String> url) {
        this.letters = letters;
        this.database = database;
        this.dialect = dialect;
        this.url = url;
    }

    static String with(String url, String options) {
        return url + (url.contains("?") ? "&" : "?") + options;
    }

    boolean isAmong(String databases) {
        return letters.chars().anyMatch(letter -> databases.indexOf(letter) >= 0);
    }

    Session open() throws SQLException {
        return open(UnaryOperator.identity());
    }

    Session open(UnaryOperator<String> moreOptions) throws SQLException {
        Scratch scratch = database.create();
        scratch.pool().setJdbcUrl(url.andThen(moreOptions).apply(scratch.url()));
        return new Session(scratch, dialect);
    }
}
