package io.yeshql.build.internal.dialect.mysql;

import io.yeshql.build.internal.dialect.mariadb.MariadbIndexing;
import java.sql.Connection;

/** As MariaDB, with indexes on expressions. */
public final class MysqlIndexing extends MariadbIndexing {

    public MysqlIndexing(Connection connection) {
        super(connection);
    }

    /** Newer servers print a tree unless they are told, and a skip scan walks over an index whose first key is open. */
    @Override
    protected String select() {
        return "FORMAT=TRADITIONAL SELECT /*+ NO_SKIP_SCAN(t) */";
    }

    @Override
    protected boolean indexesExpressions() {
        return true;
    }
}
