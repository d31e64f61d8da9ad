package io.yeshql.internal.dialect;

import io.yeshql.internal.column.ColumnTypes;
import io.yeshql.internal.describe.StandardDriver;
import io.yeshql.internal.dialect.h2.H2Driver;
import io.yeshql.internal.dialect.h2.H2Syntax;
import io.yeshql.internal.dialect.h2.H2Types;
import io.yeshql.internal.dialect.mariadb.MariadbDriver;
import io.yeshql.internal.dialect.mariadb.MariadbSession;
import io.yeshql.internal.dialect.mariadb.MariadbSyntax;
import io.yeshql.internal.dialect.mariadb.MariadbTypes;
import io.yeshql.internal.dialect.mariadb.PlainMariadbSyntax;
import io.yeshql.internal.dialect.mysql.MysqlSyntax;
import io.yeshql.internal.dialect.mysql.PlainMysqlSyntax;
import io.yeshql.internal.dialect.postgresql.MiddlewareDriver;
import io.yeshql.internal.dialect.postgresql.PostgresqlDriver;
import io.yeshql.internal.dialect.postgresql.PostgresqlSyntax;
import io.yeshql.internal.dialect.postgresql.PostgresqlTypes;
import io.yeshql.internal.dialect.sqlite.SqliteDriver;
import io.yeshql.internal.dialect.sqlite.SqliteSyntax;
import io.yeshql.internal.dialect.sqlite.SqliteTypes;
import io.yeshql.internal.dialect.standard.GenericDriver;
import io.yeshql.internal.dialect.standard.GenericSyntax;
import io.yeshql.internal.dialect.standard.GenericTypes;
import io.yeshql.internal.lex.Syntax;
import io.yeshql.internal.text.Suggestions;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A database: its syntax, its column types and the ways of its driver. Other code asks these, and names no database. */
public final class Dialect {
    private static final List<Dialect> ALL = new ArrayList<>();

    public static final Dialect POSTGRESQL =
            add("PostgreSQL", new PostgresqlSyntax(), new PostgresqlTypes(), PostgresqlDriver::new);
    public static final Dialect MARIADB = add("MariaDB", new MariadbSyntax(), new MariadbTypes(), MariadbDriver::new);
    public static final Dialect MYSQL = add("MySQL", new MysqlSyntax(), new MariadbTypes(), MariadbDriver::new);
    public static final Dialect H2 = add("H2", new H2Syntax(), new H2Types(), H2Driver::new);
    public static final Dialect SQLITE = add("SQLite", new SqliteSyntax(), new SqliteTypes(), SqliteDriver::new);

    /** Any other JDBC database. */
    public static final Dialect STANDARD =
            add("Standard", new GenericSyntax(false), new GenericTypes(), GenericDriver::new);

    /** What a build assumes, since it has no database: standard SQL with PostgreSQL's extensions. */
    public static final Dialect ASSUMED = POSTGRESQL;

    private final String product;
    private final String id;
    private final Syntax syntax;
    private final ColumnTypes types;
    private final Opening driver;
    private final boolean behindMiddleware;

    private interface Opening {
        StandardDriver on(Connection connection) throws SQLException;
    }

    private Dialect(String product, Syntax syntax, ColumnTypes types, Opening driver) {
        this.product = product;
        this.id = product.toLowerCase(Locale.ROOT);
        this.syntax = syntax;
        this.types = types;
        this.driver = driver;
        this.behindMiddleware = false;
    }

    private Dialect(Dialect usual, Syntax syntax, Opening driver, boolean behindMiddleware) {
        this.product = usual.product;
        this.id = usual.id;
        this.syntax = syntax;
        this.types = usual.types;
        this.driver = driver;
        this.behindMiddleware = behindMiddleware;
    }

    private static Dialect add(String product, Syntax syntax, ColumnTypes types, Opening driver) {
        Dialect dialect = new Dialect(product, syntax, types, driver);
        ALL.add(dialect);
        return dialect;
    }

    public static List<Dialect> all() {
        return List.copyOf(ALL);
    }

    /**
     * Of the server behind a connection, whichever driver reaches it, and as that session reads SQL. It may be a
     * variation of one of the constants, with the same {@link #id}.
     */
    public static Dialect of(Connection connection) throws SQLException {
        DatabaseMetaData about = connection.getMetaData();
        Dialect named = ofProduct(about.getDatabaseProductName());
        if (named == POSTGRESQL && MiddlewareDriver.isInFrontOf(connection)) {
            return new Dialect(named, named.syntax, MiddlewareDriver::new, true);
        }
        if (named == STANDARD && GenericSyntax.needsTruthTests(connection)) {
            return new Dialect(named, new GenericSyntax(true), named.driver, false);
        }
        if (named != MYSQL && named != MARIADB) {
            return named;
        }
        Dialect server = MariadbSession.isMariadb(about) ? MARIADB : MYSQL;
        if (MariadbSession.takesBackslashEscapes(connection)) {
            return server;
        }
        Syntax plain = server == MARIADB ? new PlainMariadbSyntax() : new PlainMysqlSyntax();
        return new Dialect(server, plain, server.driver, false);
    }

    /** From {@code DatabaseMetaData.getDatabaseProductName()}. */
    public static Dialect ofProduct(String productName) {
        return withId(productName).orElse(STANDARD);
    }

    /** From a name that {@code @dialect} takes, in any case. */
    public static Optional<Dialect> withId(String id) {
        for (Dialect dialect : ALL) {
            if (dialect.id.equalsIgnoreCase(id)) {
                return Optional.of(dialect);
            }
        }
        return Optional.empty();
    }

    /** The message for a name that is no dialect's. */
    public static String unknown(String written) {
        List<String> ids = ALL.stream().map(Dialect::id).toList();
        String hint = Suggestions.didYouMean(written, ids);
        return "unknown dialect '" + written + "'" + (hint.isEmpty() ? "; there are " + String.join(", ", ids) : hint);
    }

    /** The name that {@code @dialect} takes. */
    public String id() {
        return id;
    }

    /** What messages call it. */
    public String product() {
        return product;
    }

    public Syntax syntax() {
        return syntax;
    }

    public ColumnTypes types() {
        return types;
    }

    /** Whether it is reached through a layer that reads each statement and sends statements of its own, as for sharding. */
    public boolean isBehindMiddleware() {
        return behindMiddleware;
    }

    /** Its way to describe statements on a connection. */
    public StandardDriver driver(Connection connection) throws SQLException {
        return driver.on(connection);
    }

    @Override
    public String toString() {
        return id.toUpperCase(Locale.ROOT);
    }
}
