package io.yeshql.build.internal.dialect;

import io.yeshql.build.internal.database.Hosting;
import io.yeshql.build.internal.dialect.h2.H2Hosting;
import io.yeshql.build.internal.dialect.h2.H2Indexing;
import io.yeshql.build.internal.dialect.h2.H2Proofs;
import io.yeshql.build.internal.dialect.h2.H2Rules;
import io.yeshql.build.internal.dialect.h2.H2Typing;
import io.yeshql.build.internal.dialect.mariadb.MariadbHosting;
import io.yeshql.build.internal.dialect.mariadb.MariadbIndexing;
import io.yeshql.build.internal.dialect.mariadb.MariadbProofs;
import io.yeshql.build.internal.dialect.mariadb.MariadbRules;
import io.yeshql.build.internal.dialect.mariadb.MariadbTyping;
import io.yeshql.build.internal.dialect.mysql.MysqlHosting;
import io.yeshql.build.internal.dialect.mysql.MysqlIndexing;
import io.yeshql.build.internal.dialect.mysql.MysqlTyping;
import io.yeshql.build.internal.dialect.postgresql.PostgresqlHosting;
import io.yeshql.build.internal.dialect.postgresql.PostgresqlIndexing;
import io.yeshql.build.internal.dialect.postgresql.PostgresqlPlanner;
import io.yeshql.build.internal.dialect.postgresql.PostgresqlRules;
import io.yeshql.build.internal.dialect.postgresql.PostgresqlTyping;
import io.yeshql.build.internal.dialect.sqlite.SqliteHosting;
import io.yeshql.build.internal.dialect.sqlite.SqliteIndexing;
import io.yeshql.build.internal.dialect.sqlite.SqliteProofs;
import io.yeshql.build.internal.dialect.sqlite.SqliteRules;
import io.yeshql.build.internal.dialect.sqlite.SqliteTyping;
import io.yeshql.build.internal.index.Indexing;
import io.yeshql.build.internal.infer.Typing;
import io.yeshql.build.internal.nullness.Proofs;
import io.yeshql.build.internal.release.TableRules;
import io.yeshql.internal.dialect.Dialect;
import java.sql.Connection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a build knows of one database. This is the only place outside a database's own package that names it.
 *
 * @param typing how it tells types, on a connection
 * @param proofs what rules out NULL there
 * @param indexing how its planner is asked about indexes; null where that is not known
 * @param rules how to ask what its tables demand
 */
public record Vendor(
        Hosting hosting,
        Function<Connection, Typing> typing,
        Function<Connection, Proofs> proofs,
        @Nullable Function<Connection, Indexing> indexing,
        TableRules rules) {

    private static final Vendor STANDARD = new Vendor(
            new Hosting() {}, connection -> new Typing() {}, connection -> new Proofs() {}, null, TableRules.UNKNOWN);
    private static final Map<String, Vendor> BY_ID = new LinkedHashMap<>();

    static {
        BY_ID.put(
                "postgresql",
                new Vendor(
                        new PostgresqlHosting(),
                        PostgresqlTyping::new,
                        PostgresqlPlanner::new,
                        PostgresqlIndexing::new,
                        PostgresqlRules.ALL));
        BY_ID.put(
                "mariadb",
                new Vendor(
                        new MariadbHosting(),
                        connection -> new MariadbTyping(),
                        MariadbProofs::new,
                        MariadbIndexing::new,
                        MariadbRules.ALL));
        BY_ID.put(
                "mysql",
                new Vendor(
                        new MysqlHosting(),
                        connection -> new MysqlTyping(),
                        MariadbProofs::new,
                        MysqlIndexing::new,
                        MariadbRules.ALL));
        BY_ID.put(
                "h2",
                new Vendor(
                        new H2Hosting(),
                        connection -> new H2Typing(),
                        connection -> new H2Proofs(),
                        H2Indexing::new,
                        H2Rules.ALL));
        BY_ID.put(
                "sqlite",
                new Vendor(
                        new SqliteHosting(),
                        SqliteTyping::new,
                        SqliteProofs::new,
                        SqliteIndexing::new,
                        SqliteRules.ALL));
    }

    public static Vendor of(Dialect dialect) {
        return BY_ID.getOrDefault(dialect.id(), STANDARD);
    }

    /** The one whose driver takes the URL. */
    public static Vendor ofUrl(String url) {
        return all().stream()
                .filter(vendor -> vendor.hosting
                        .driver()
                        .filter(driver -> url.startsWith(driver.prefix()))
                        .isPresent())
                .findFirst()
                .orElse(STANDARD);
    }

    public static List<Vendor> all() {
        return List.copyOf(BY_ID.values());
    }

    /** The ids of those that can be had as a scratch database. */
    public static List<String> scratchIds() {
        return BY_ID.entrySet().stream()
                .filter(entry -> entry.getValue().hosting instanceof Hosting.Scratching)
                .map(Map.Entry::getKey)
                .toList();
    }
}
