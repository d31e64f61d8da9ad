package io.yeshql.contract;

import io.yeshql.testing.TestDatabase;

/** A way of reaching a database, other than straight and with its driver's defaults. */
enum Deployment {
    PGBOUNCER(TestDatabase.POSTGRESQL, ""),
    UNSPECIFIED_STRINGS(TestDatabase.POSTGRESQL, "stringtype=unspecified"),
    SIMPLE_QUERIES(TestDatabase.POSTGRESQL, "preferQueryMode=simple"),
    REWRITTEN_INSERTS(TestDatabase.POSTGRESQL, "reWriteBatchedInserts=true"),
    MYSQL_REWRITTEN_BATCHES(TestDatabase.MYSQL, "rewriteBatchedStatements=true"),
    // Otherwise the driver goes on with a batch after its time-out, with no limit.
    MYSQL_PREPARED_ON_SERVER(
            TestDatabase.MYSQL, "useServerPrepStmts=true&cachePrepStmts=true&continueBatchOnError=false"),
    MYSQL_CURSORS(TestDatabase.MYSQL, "useCursorFetch=true&continueBatchOnError=false"),
    MYSQL_PLAIN_STRINGS(TestDatabase.MYSQL, Deployment.NO_BACKSLASH_ESCAPES),
    MARIADB_PREPARED_ON_SERVER(TestDatabase.MARIADB, "useServerPrepStmts=true&cachePrepStmts=true"),
    MARIADB_PLAIN_STRINGS(TestDatabase.MARIADB, Deployment.NO_BACKSLASH_ESCAPES),
    MARIADB_THROUGH_CONNECTOR_J(TestDatabase.MARIADB, "");

    static final String NO_BACKSLASH_ESCAPES = "sessionVariables=sql_mode='STRICT_TRANS_TABLES,NO_BACKSLASH_ESCAPES'";

    final TestDatabase database;
    private final String options;

    Deployment(TestDatabase database, String options) {
        this.database = database;
        this.options = options;
    }

    static String with(String url, String options) {
        return options.isEmpty() ? url : url + (url.contains("?") ? "&" : "?") + options;
    }

    String url(String direct) {
        return with(
                this == MARIADB_THROUGH_CONNECTOR_J ? direct.replace("jdbc:mariadb:", "jdbc:mysql:") : direct, options);
    }

    /** Whether the driver may join the elements of a batch, and then not know each one's count. */
    boolean rewritesBatches() {
        return this == REWRITTEN_INSERTS || this == MYSQL_REWRITTEN_BATCHES;
    }
}
