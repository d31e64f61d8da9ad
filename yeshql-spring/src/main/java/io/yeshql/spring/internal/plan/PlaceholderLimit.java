package io.yeshql.spring.internal.plan;

import io.yeshql.internal.text.Dialect;

/** How many {@code ?}s a statement may have. Drivers report more with a broken connection or pages of SQL. */
final class PlaceholderLimit {
    private PlaceholderLimit() {}

    static void check(Dialect dialect, long count) {
        int limit = switch (dialect) {
            case POSTGRESQL, MARIADB, MYSQL -> 65_535;
            case H2 -> 100_000;
            case SQLITE -> 250_000;
            case STANDARD -> Integer.MAX_VALUE;
        };
        if (count > limit) {
            throw new ArgumentException("its lists need " + count + " placeholders, and " + dialect.id()
                    + " takes at most " + limit + "; split the list"
                    + (dialect == Dialect.POSTGRESQL ? ", or send it as one array with '= ANY (:list)'" : ""));
        }
    }
}
