package io.yeshql.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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
        return withId(productName).orElse(STANDARD);
    }

    /** From a name that {@code @dialect} takes, in any case. */
    public static Optional<Dialect> withId(String id) {
        for (Dialect dialect : values()) {
            if (dialect.name().equalsIgnoreCase(id)) {
                return Optional.of(dialect);
            }
        }
        return Optional.empty();
    }

    /** The message for a name that is no dialect's. */
    public static String unknown(String written) {
        List<String> ids = Arrays.stream(values()).map(Dialect::id).toList();
        String hint = Suggestions.didYouMean(written, ids);
        return "unknown dialect '" + written + "'" + (hint.isEmpty() ? "; there are " + String.join(", ", ids) : hint);
    }

    /** The name that {@code @dialect} takes. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
