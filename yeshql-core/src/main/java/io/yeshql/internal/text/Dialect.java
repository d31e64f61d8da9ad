package io.yeshql.internal.text;

import java.util.Locale;

/** Which database a text is written for. What differs between them lives with each concern, keyed by this. */
public enum Dialect {
    POSTGRESQL,
    MARIADB,
    MYSQL,
    H2,
    SQLITE,
    /** Any other JDBC database. */
    STANDARD;

    /** What a build assumes, since it has no database: standard SQL with PostgreSQL's extensions. */
    public static final Dialect ASSUMED = POSTGRESQL;

    /** From {@code DatabaseMetaData.getDatabaseProductName()}. */
    public static Dialect ofProduct(String productName) {
        for (Dialect dialect : values()) {
            if (dialect.name().equalsIgnoreCase(productName)) {
                return dialect;
            }
        }
        return STANDARD;
    }

    /** The name that {@code @dialect} takes. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
